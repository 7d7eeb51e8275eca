import { callerFile } from '../errors/stack';
import { createListeners, type Listeners } from '../events/listeners';
import { resolved } from '../host/clock';
import { observer } from './observer';
import type { Suite } from './suite';

/** A run that wants to know when a suite has more to run. It clears `grown` when it ends. */
export interface Follower {
  grown: ((suite: Suite) => void) | undefined;
}

/** What a top-level suite shares with the suites nested in it. */
export class Root {
  readonly listeners: Listeners = createListeners();
  /** The file that made the suite. */
  readonly file: string | undefined = callerFile();
  /** Whether ending the process with tests that never ran is a failure. */
  mustRun = false;
  /** Whether another suite names it as `within`, so that it only holds hooks. */
  isShared = false;
  /** How many hooks its suites have, so that a run can tell when one is added. */
  hookCount = 0;
  /** The promises given to `waitFor` that have not settled. These never reject. */
  readonly pendingDefinitions = new Set<Promise<void>>();
  /** What such promises rejected with, until a run reports it. */
  readonly definitionErrors: { readonly suite: Suite; readonly thrown: unknown }[] = [];
  private followers: readonly Follower[] = [];
  private hasUnscheduled = false;
  private waiters: (() => void)[] | undefined;

  constructor(private readonly suite: Suite) {}

  follow(follower: Follower): void {
    this.followers = [...this.followers.filter(other => other.grown), follower];
  }

  /** Tells the runs that follow the suite, or else the observer, once for each time it is scheduled. */
  childAdded(): void {
    if (this.waiters) for (const wake of this.waiters.splice(0)) wake();
    if (this.hasUnscheduled) return;
    this.hasUnscheduled = true;
    const followers = this.followers.filter(follower => follower.grown);
    for (const follower of followers) follower.grown?.(this.suite);
    if (followers.length === 0) observer.unscheduled(this.suite);
  }

  /** Resolves when a test or suite is next added, at any depth. */
  nextChild(): Promise<void> {
    return new Promise(resolve => (this.waiters ??= []).push(resolve));
  }

  /** A run has taken on all that is there now. */
  markScheduled(): void {
    this.hasUnscheduled = false;
    observer.scheduled(this.suite);
  }

  waitFor(suite: Suite, definition: PromiseLike<unknown>): void {
    const settled: Promise<void> = resolved(definition)
      .then(undefined, thrown => {
        suite.failedToDefine = true;
        this.definitionErrors.push({ suite, thrown });
      })
      .then(() => void this.pendingDefinitions.delete(settled));
    this.pendingDefinitions.add(settled);
    this.childAdded();
  }
}

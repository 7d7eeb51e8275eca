import type { InterruptCause } from '@gunner/core';
import { handlerCount, now } from '../platform/runtime';
import type { TestState } from '../test/test-state';
import type { Sequencer } from './sequencer';

/** Gives tape's time limits to the engine, and turns timeouts, stalls and uncaught errors into tape's failures. */
export class Watchdog {
  private readonly limited = new Set<TestState>();
  /** The test whose limit the engine's timer stands for, and the active test on which that timer is set. */
  private watch: { readonly state: TestState; readonly active: TestState } | undefined;
  /** The test that was last found waiting on an empty event loop, and how far it had got. */
  private lastStall: string | undefined;

  private readonly handlersBefore = { uncaught: 0, rejection: 0 };

  constructor(private readonly sequencer: Sequencer) {}

  /** Counts the process's error handlers as a top-level test begins. Any added later are that test's own. */
  noteHandlers(): void {
    this.handlersBefore.uncaught = handlerCount('uncaught');
    this.handlersBefore.rejection = handlerCount('rejection');
  }

  limit(state: TestState): void {
    this.limited.add(state);
    this.watchLimits();
  }

  /** A limit covers the test's subtests too, so the engine gets whichever runs out first. */
  watchLimits(): void {
    const { active } = this.sequencer;
    if (!active || (this.limited.size === 0 && !this.watch)) return;
    let first: TestState | undefined;
    let deadline = Number.POSITIVE_INFINITY;
    for (const state of this.limited) {
      if (state.ended || !state.limit) this.limited.delete(state);
      else if (state.limit.deadline < deadline) {
        first = state;
        deadline = state.limit.deadline;
      }
    }
    if (first) active.context?.timeout(Math.max(Math.ceil(deadline - now()), 1));
    else if (this.watch?.active === active) active.context?.timeout(0);
    this.watch = first && { state: first, active };
  }

  /** Handles what interrupted the active test. Returns `true` if the engine is to go on waiting for it. */
  interrupt(error: unknown, cause: InterruptCause): boolean {
    const { awaited, active } = this.sequencer;
    if (cause === 'uncaught' || cause === 'rejection') {
      const isExpected = handlerCount(cause) > this.handlersBefore[cause];
      if (!isExpected) (awaited ?? active)?.crash(error);
    } else if (cause === 'timeout') {
      // If no limit of tape's is being watched, the run's own `timeout` option has run out.
      if (this.watch) this.watch.state.timeOut();
      else awaited?.crash(error);
      this.watchLimits();
    } else if (cause === 'stall' && awaited) {
      // The first time, the test may be waiting for `beforeExit` itself.
      const progress = `${awaited.id}:${awaited.count}`;
      if (this.lastStall === progress) awaited.stall();
      this.lastStall = progress;
    } else return cause === 'exit' && !awaited;
    return true;
  }
}

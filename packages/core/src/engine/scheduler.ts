import { afterTurn, resolved } from '../host/clock';
import { Job, type Work } from './job';
import type { Session } from './session';
import type { Step } from './step';

/** How long tests may keep the event loop from signals, timers and output, in milliseconds. */
const LONGEST_BLOCK = 50;

/** Runs the top-level suites one after another, and knows every job that is under way. */
export class Scheduler {
  /** In the order they started, so a job comes before those that it started. */
  readonly jobs = new Set<Job>();
  private readonly queue: { readonly job: Job; readonly done: () => void }[] = [];
  private working: Promise<void> | undefined;
  /** Since when the event loop has been due to turn. */
  private blockedSince: number | undefined;

  constructor(private readonly session: Session) {}

  get busy(): boolean {
    return this.queue.length > 0;
  }

  /** Resolves when the work is done. It starts no sooner than the caller's next `await`. */
  add(work: Work): Promise<void> {
    return new Promise(done => {
      this.queue.push({ job: new Job(this.session, work), done });
      this.working ??= resolved().then(() => this.runQueue());
    });
  }

  async drained(): Promise<void> {
    while (this.working) await this.working;
  }

  /** Runs all jobs to their end at once, since the process is exiting. Inner ones go first. */
  finishNow(): void {
    const queued = this.queue.splice(0).map(({ job }) => job);
    for (const job of new Set([...[...this.jobs].reverse(), ...queued])) job.finishNow();
  }

  /** The bodies, hooks and teardowns that are under way. */
  openSteps(): Step[] {
    return [...this.jobs].flatMap(({ step }) => (step?.open ? [step] : []));
  }

  /** The step that is under way, unless several are. A test that waits for subtests does not count. */
  onlyStep(): Step | undefined {
    let only: Step | undefined;
    for (const { step } of this.jobs) {
      if (!step || (this.jobs.size > 1 && step.attempt?.subtests?.underWay)) continue;
      if (only) return undefined;
      only = step;
    }
    return only;
  }

  /** Whether tests have held the event loop for so long that it is time to let it turn. */
  isOverdue(): boolean {
    const { time, state } = this.session;
    if (this.blockedSince !== undefined)
      return time - this.blockedSince > LONGEST_BLOCK && !state.exiting;
    this.armTimersSoon();
    return false;
  }

  /** No timer can fire before the event loop turns, so a step that ends sooner never needs one. */
  armTimersSoon(): void {
    if (this.blockedSince !== undefined) return;
    this.blockedSince = this.session.time;
    afterTurn(() => {
      this.blockedSince = undefined;
      for (const { step } of this.jobs) step?.armTimer();
    });
  }

  private async runQueue(): Promise<void> {
    for (let next = this.queue[0]; next; next = this.queue[0]) {
      for (const wait of next.job.waits()) await wait;
      this.queue.shift();
      next.done();
    }
    this.working = undefined;
  }
}

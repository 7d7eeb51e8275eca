import type { Session } from './session';
import type { Step } from './step';

/**
 * A part of a run, written as a generator that yields each call into users' code, or a promise to
 * pause for. It never calls that code itself. So synchronous tests run without a wait between
 * them, and when one calls `process.exit`, the generator is free to be run to its end.
 */
export type Work<Result = void> = Generator<Step | Promise<void>, Result, void>;

interface Job {
  readonly work: Work;
  readonly done: () => void;
}

/** Does a run's work, one job after another. */
export class WorkQueue {
  private readonly jobs: Job[] = [];
  private pumping: Promise<void> | undefined;

  constructor(private readonly session: Session) {}

  get busy(): boolean {
    return this.jobs.length > 0;
  }

  /** Resolves when the work is done. It starts no sooner than the caller's next `await`. */
  add(work: Work): Promise<void> {
    return new Promise(done => {
      this.jobs.push({ work, done });
      this.pumping ??= Promise.resolve().then(() => this.pump());
    });
  }

  async drained(): Promise<void> {
    while (this.pumping) await this.pumping;
  }

  /** Runs all jobs to their end at once. The session is exiting, so they yield no more steps. */
  finishNow(): void {
    for (const { work } of this.jobs.splice(0)) {
      try {
        while (!work.next().done);
      } catch {
        // A listener ended the process from inside this very generator, so it cannot be resumed.
      }
    }
  }

  private async pump(): Promise<void> {
    for (let job = this.jobs[0]; job; job = this.jobs[0]) {
      try {
        for (let wait = this.advance(job.work); wait; wait = this.advance(job.work)) await wait;
      } catch (thrown) {
        this.session.error(this.session.describe(thrown, 'run'), null);
      }
      this.jobs.shift();
      job.done();
    }
    this.pumping = undefined;
  }

  /** Goes on until there is something to wait for, and returns that. */
  private advance(work: Work): Promise<void> | undefined {
    const { session } = this;
    for (;;) {
      session.step = undefined;
      const { done, value } = work.next();
      if (done) return undefined;
      if (value instanceof Promise) return value;
      session.step = value;
      const wait = value.call();
      if (wait) return wait;
    }
  }
}

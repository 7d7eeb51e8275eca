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
  private pause: Promise<void> | undefined;
  private inGenerator = false;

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

  /** Goes on with the first job at once, from inside users' code. */
  hurry(): void {
    const { bus, exiting } = this.session;
    if (this.jobs[0] && !this.inGenerator && !bus.delivering && !exiting)
      this.advance(this.jobs[0]);
  }

  /** Runs all jobs to their end at once. The session is exiting, so they yield no more steps. */
  finishNow(): void {
    // A listener that ends the process is called from inside a generator, which cannot be resumed.
    for (const { work } of this.jobs.splice(0).slice(this.inGenerator ? 1 : 0))
      while (!work.next().done);
  }

  private async pump(): Promise<void> {
    for (let job = this.jobs[0]; job; job = this.jobs[0]) {
      for (let wait = this.advance(job); wait; wait = this.advance(job)) await wait;
      this.jobs.shift();
      job.done();
    }
    this.pumping = undefined;
  }

  /** Goes on until there is something to wait for, and returns that. A step may call it again. */
  private advance({ work }: Job): Promise<void> | undefined {
    const { session } = this;
    while (!this.pause) {
      if (session.step?.open) return session.step.ended();
      session.step = undefined;
      const next = this.resume(work);
      if (!next) return undefined;
      if (next instanceof Promise) {
        this.pause = next.then(() => {
          this.pause = undefined;
        });
      } else {
        session.step = next;
        next.call();
      }
    }
    return this.pause;
  }

  private resume(work: Work): Step | Promise<void> | undefined {
    this.inGenerator = true;
    try {
      const { done, value } = work.next();
      return done ? undefined : value;
    } catch (thrown) {
      this.session.error(this.session.describe(thrown, 'run'), null);
      return undefined;
    } finally {
      this.inGenerator = false;
    }
  }
}

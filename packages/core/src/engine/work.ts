import { afterTurn, resolved } from '../host/clock';
import type { Session } from './session';
import { Step } from './step';

/**
 * A part of a run, written as a generator. It yields each call into users' code, a promise to pause
 * for, or further work to do first. It never calls users' code itself. So synchronous tests run
 * without a wait between them, and when one calls `process.exit`, the generators are free to be
 * run to their ends.
 */
export interface Work<Result = void> extends Generator<Step | Work | Promise<void>, Result, void> {}

/** How long tests may keep the event loop from signals, timers and output, in milliseconds. */
const LONGEST_STRETCH = 50;

interface Job {
  /** Innermost last. Only that one is resumed, where `yield*` would pass through them all. */
  readonly stack: Work[];
  readonly done: () => void;
}

/** Does a run's work, one job after another. */
export class WorkQueue {
  private readonly jobs: Job[] = [];
  private pumping: Promise<void> | undefined;
  private pause: Promise<void> | undefined;
  private inGenerator = false;
  /** Since when the event loop has been due to turn. */
  private stretchStart: number | undefined;

  constructor(private readonly session: Session) {}

  get busy(): boolean {
    return this.jobs.length > 0;
  }

  /** Resolves when the work is done. It starts no sooner than the caller's next `await`. */
  add(work: Work): Promise<void> {
    return new Promise(done => {
      this.jobs.push({ stack: [work], done });
      this.pumping ??= resolved().then(() => this.pump());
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
    const jobs = this.jobs.splice(0).slice(this.inGenerator ? 1 : 0);
    for (const job of jobs) while (this.resume(job));
  }

  /** Whether tests have held the event loop for so long that it is time to let it turn. */
  isOverdue(): boolean {
    const { time, exiting } = this.session;
    if (this.stretchStart !== undefined)
      return time - this.stretchStart > LONGEST_STRETCH && !exiting;
    this.awaitTurn();
    return false;
  }

  /** No timer can fire before the loop turns, so a step that ends sooner never needs one. */
  private awaitTurn(): void {
    this.stretchStart = this.session.time;
    afterTurn(() => {
      this.stretchStart = undefined;
      this.session.step?.armTimer();
    });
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
  private advance(job: Job): Promise<void> | undefined {
    const { session } = this;
    while (!this.pause) {
      if (session.step?.open) {
        if (this.stretchStart === undefined) this.awaitTurn();
        return session.step.ended();
      }
      session.step = undefined;
      const next = this.resume(job);
      if (!next) return undefined;
      if (next instanceof Step) {
        session.step = next;
        next.call();
      } else {
        this.pause = next.then(() => {
          this.pause = undefined;
        });
      }
    }
    return this.pause;
  }

  /** Runs a job's generators up to their next step or pause. Gives nothing when they are done. */
  private resume({ stack }: Job): Step | Promise<void> | undefined {
    this.inGenerator = true;
    try {
      for (let work = stack[stack.length - 1]; work; work = stack[stack.length - 1]) {
        const { done, value } = work.next();
        if (done) stack.pop();
        else if (value instanceof Step || 'then' in value) return value;
        else stack.push(value);
      }
    } catch (thrown) {
      stack.length = 0;
      this.session.error(this.session.describe(thrown, 'run'), null);
    } finally {
      this.inGenerator = false;
    }
    return undefined;
  }
}

import type { Section } from '../emit/section';
import type { Session } from './session';
import { Step } from './step';

/**
 * A part of a run, written as a generator. It yields a `Step` to have users' code called, further
 * work to do first, a `Job` to start beside itself, or a promise to pause for. It never calls users'
 * code itself. So synchronous tests run without a wait between them, and when one calls
 * `process.exit`, the generators are free to be run to their ends.
 */
export interface Work<Result = void> extends Generator<Yielded | Work, Result, void> {}

type Yielded = Step | Job | Promise<void>;

/** Does one piece of work, a step at a time. Concurrent tests each have their own job. */
export class Job {
  /** The step that is being called or waited for. */
  step: Step | undefined;
  /** Innermost last. Only that one is resumed, where `yield*` would pass through them all. */
  private readonly stack: Work[];
  private pause: Promise<void> | undefined;
  private inGenerator = false;

  constructor(
    private readonly session: Session,
    work: Work,
    private readonly onDone?: () => void,
  ) {
    this.stack = [work];
  }

  /** Starts the work, and goes as far as it can before it returns. */
  async run(): Promise<void> {
    for (const wait of this.waits()) await wait;
  }

  /** Does the work, and gives each promise that its caller is to wait for on the way. */
  *waits(): Generator<Promise<void>, void, void> {
    this.session.scheduler.jobs.add(this);
    for (let wait = this.advance(); wait; wait = this.advance()) yield wait;
    this.finish();
  }

  /** Goes on at once, from inside users' code. */
  continueNow(): void {
    const { bus, state } = this.session;
    if (!this.inGenerator && !bus.delivering && !state.exiting) this.advance();
  }

  /** Runs the work to its end at once. The process is exiting, so the work yields no more steps. */
  finishNow(): void {
    this.session.scheduler.jobs.add(this);
    // A listener that ends the process is called from inside a generator, which cannot be resumed.
    if (this.inGenerator) this.stack.length = 0;
    for (let next = this.resume(); next; next = this.resume()) {
      if (next instanceof Job) next.finishNow();
    }
    this.finish();
  }

  private finish(): void {
    if (this.session.scheduler.jobs.delete(this)) this.onDone?.();
  }

  /** Goes on until there is something to wait for, and returns that. A step may call it again. */
  private advance(): Promise<void> | undefined {
    while (!this.pause) {
      if (this.step?.open) {
        this.session.scheduler.armTimersSoon();
        return this.step.ended();
      }
      this.step = undefined;
      const next = this.resume();
      if (!next) return undefined;
      if (next instanceof Step) {
        this.step = next;
        next.job = this;
        next.call();
      } else if (next instanceof Job) void next.run();
      else {
        this.pause = next.then(() => {
          this.pause = undefined;
        });
      }
    }
    return this.pause;
  }

  /** Runs the generators up to their next step, job or pause. Gives nothing when they are done. */
  private resume(): Yielded | undefined {
    const { stack, session } = this;
    this.inGenerator = true;
    try {
      for (let work = stack[stack.length - 1]; work; work = stack[stack.length - 1]) {
        const { done, value } = work.next();
        if (done) stack.pop();
        else if (value instanceof Step || value instanceof Job || 'then' in value) return value;
        else stack.push(value);
      }
    } catch (thrown) {
      stack.length = 0;
      session.error(session.describe(thrown, 'run'), null);
    } finally {
      this.inGenerator = false;
    }
    return undefined;
  }
}

/** The jobs that one suite or test has under way. */
export class JobGroup {
  readonly jobs = new Set<Job>();
  private wake: (() => void) | undefined;

  constructor(private readonly session: Session) {}

  /** Makes a job that is not yet started. `section` is closed when it is done. */
  add(work: Work, section: Section, onDone?: () => void): Job {
    const job = new Job(this.session, work, () => {
      this.jobs.delete(job);
      section.close();
      onDone?.();
      this.wake?.();
    });
    this.jobs.add(job);
    return job;
  }

  /** Waits until fewer than `count` jobs are under way. */
  *fewerThan(count: number): Work {
    while (this.jobs.size >= count) {
      yield new Promise(resolve => {
        this.wake = resolve;
      });
    }
  }
}

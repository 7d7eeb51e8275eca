import type { EngineContext } from '../define/context';
import type { InterruptCause } from '../define/test';
import type { Section } from '../emit/section';
import { GunnerError } from '../errors/gunner-error';
import type { ErrorData, Phase, State } from '../events/payloads';
import { now, resolved, startTimer, stopTimer, type Timer } from '../host/clock';
import { isInspected } from '../host/inspector';
import type { Attempt } from './attempt';
import type { CleanupScope } from './cleanup-scope';
import { Context, SKIPPED } from './context';
import { within } from './current';
import { Expectations, trackLate } from './expectations';
import type { Job } from './job';
import type { Skip } from './running-suite';
import { type ExpectationScope, PASSED, type TrackedExpectation } from './scope';
import type { Session } from './session';
import { describeInterruption, timeoutError } from './timeout';

/** What a step calls, and on whose behalf. */
export interface StepPlan {
  readonly phase: Phase;
  readonly body: (state: State, context: EngineContext) => unknown;
  readonly state: State;
  readonly limit: number;
  readonly file: string | null;
  readonly attempt: Attempt | undefined;
  /** For a step without a test: where its events go, and where what it defers belongs. */
  readonly section?: Section | undefined;
  readonly scope?: CleanupScope | undefined;
  /** It runs outside any suite. */
  readonly isTask?: boolean;
}

const SUBJECTS: Partial<Record<Phase, string>> = {
  test: 'The test',
  teardown: 'A teardown',
};

function isThenable(value: unknown): value is PromiseLike<unknown> {
  const isObject = (typeof value === 'object' && value !== null) || typeof value === 'function';
  return isObject && 'then' in value && typeof value.then === 'function';
}

/**
 * One call into users' code: a test's body, a hook, a teardown or the loading of a file. A call
 * that ends synchronously costs no timer and no promise.
 */
export class Step implements ExpectationScope {
  assertions = 0;
  unmatched = 0;
  /** How many characters it has printed. */
  printed = 0;
  open = true;
  /** A hook's awaited return value. */
  value: unknown;
  errors: ErrorData[] | undefined;
  /** Set when the engine, and not the code itself, failed it. */
  interruption: { readonly error: unknown } | undefined;
  /** Set when a Start hook has skipped its suite. */
  skipped: Skip | undefined;
  /** The job that waits for it. A task has none. */
  job: Job | undefined;
  /** The time limit in milliseconds, 0 for none, and when it began to count. */
  limit = 0;
  limitStart = 0;
  endTime = 0;
  /** Its code has returned, and only expectations that it left behind keep it open. */
  onlyAwaitsExpectations = false;
  readonly attempt: Attempt | undefined;
  readonly context: Context = new Context(this);

  private timedOut = false;
  private waits = 0;
  private timer: Timer | undefined;
  private ending: Promise<void> | undefined;
  private resume: (() => void) | undefined;
  private controller: AbortController | undefined;
  private expectations: Expectations | undefined;

  constructor(
    readonly session: Session,
    readonly plan: StepPlan,
  ) {
    this.attempt = plan.attempt;
  }

  get subject(): string {
    return this.plan.isTask || this.plan.phase === 'load'
      ? 'It'
      : (SUBJECTS[this.plan.phase] ?? 'The hook');
  }

  get section(): Section | undefined {
    return this.attempt?.test.section ?? this.plan.section;
  }

  get scope(): CleanupScope {
    return this.attempt?.scope ?? this.plan.scope ?? this.session.scope;
  }

  /** Whether it tidies up, and so may finish when the run is cancelled. */
  get isCleanup(): boolean {
    const { phase } = this.plan;
    return phase === 'teardown' || phase === 'after' || phase === 'end';
  }

  get signal(): AbortSignal {
    this.controller ??= new AbortController();
    if (this.interruption) this.controller.abort(this.interruption.error);
    return this.controller.signal;
  }

  /**
   * Makes the call, with its time counted from the session's last reading of the clock. The step is
   * still open afterwards only if there is something to wait for, and then it needs `armTimer`.
   */
  call(): void {
    if (this.attempt) this.attempt.step = this;
    this.setLimit(this.plan.limit);
    this.waits++;
    within(this, Step.callUsersCode);
    this.release();
  }

  /** For an open step: resolves when it ends. */
  ended(): Promise<void> {
    this.ending ??= new Promise(resolve => {
      this.resume = resolve;
    });
    return this.ending;
  }

  armTimer(): void {
    if (!this.open || this.timer !== undefined || !Number.isFinite(this.deadline)) return;
    // Node keeps a list for each length of delay, so the whole limit is cheaper than the rest of it.
    const left = Math.max(this.deadline - now(), 0);
    const delay = left > this.limit - 1 ? this.limit : left;
    this.timer = this.session.openWork.unwatched(() => startTimer(() => this.timeOut(true), delay));
  }

  /** Starts the time limit anew. */
  restartLimit(ms: number): void {
    if (!this.open) return;
    this.session.readClock();
    this.setLimit(ms);
    stopTimer(this.timer);
    this.timer = undefined;
    this.armTimer();
  }

  /** Calls `fn` as this step's code. */
  enter<T>(fn: () => T): T {
    let result!: T;
    within(this, () => {
      result = fn();
    });
    return result;
  }

  track(expectation: TrackedExpectation): void {
    if (this.open) (this.expectations ??= new Expectations(this)).add(expectation);
    else trackLate(this, expectation);
  }

  fail(thrown: unknown, phase: Phase = this.plan.phase): void {
    this.record(this.session.describe(thrown, phase, this.plan.file));
  }

  /** After the step's end, an error goes to its test, and after the test's end, to the run. */
  record(error: ErrorData): void {
    if (this.open) (this.errors ??= []).push(error);
    else if (this.attempt?.open) this.attempt.add(error);
    else this.session.lateError(this, error);
  }

  /** Ends the step, whatever it returned. */
  stop(): void {
    if (!this.open) return;
    const overran = this.session.readClock() > this.deadline;
    if (overran && !this.attempt?.allowsOverrun(this)) this.timeOut(false);
    this.close();
  }

  /** Fails the step from outside and stops waiting for it, unless its front end takes over. */
  interrupt(error: unknown, cause: InterruptCause): void {
    if (!this.open || this.interruption) return;
    this.session.readClock();
    const asserted = this.assertions;
    const takenOver = this.attempt?.offerInterruption(this, error, cause);
    if (takenOver && cause === 'exit') this.close();
    if (takenOver && cause !== 'cancel') return;

    this.interruption = { error };
    if (this.assertions === asserted) this.record(describeInterruption(this, error, cause));
    const { controller } = this;
    // Within the step, so that an abort listener that throws is blamed on it.
    if (controller) within(this, () => controller.abort(error));
    this.close();
  }

  private static callUsersCode(step: Step): void {
    const { body, state } = step.plan;
    try {
      step.receive(body(state, step.context));
    } catch (thrown) {
      step.threw(thrown);
    }
  }

  private receive(value: unknown): void {
    if (value === undefined || value === PASSED) return;
    if (isThenable(value)) this.waitFor(value, true);
    else if (this.plan.phase !== 'test') this.value = value;
    else if (Array.isArray(value)) {
      for (const item of value) if (item !== PASSED && isThenable(item)) this.waitFor(item, false);
    } else if (/Generator\]$/.test(Object.prototype.toString.call(value))) {
      throw new GunnerError(
        'MISUSE',
        'The test is a generator, so its code never ran. Make it a plain or async function.',
      );
    }
  }

  private waitFor(promise: PromiseLike<unknown>, isResult: boolean): void {
    const rejected = (thrown: unknown): void => {
      this.threw(thrown);
      this.release();
    };
    resolved(promise).then(value => {
      try {
        if (isResult) this.receive(value);
      } catch (thrown) {
        this.threw(thrown);
      }
      this.release();
    }, rejected);
    this.waits++;
  }

  private threw(thrown: unknown): void {
    // An interrupted step has failed already, and what it throws now is mostly the abort's echo.
    if (thrown !== SKIPPED && !this.interruption) this.fail(thrown);
  }

  private release(): void {
    if (--this.waits > 0 || !this.open) return;
    if (this.expectations) void this.settleExpectations(this.expectations);
    else this.stop();
  }

  private async settleExpectations(expectations: Expectations): Promise<void> {
    this.waits++;
    this.onlyAwaitsExpectations = true;
    await expectations.settle();
    if (expectations.isEmpty) this.expectations = undefined;
    this.release();
  }

  private get deadline(): number {
    return this.limit > 0 && !this.timedOut
      ? this.limitStart + this.limit
      : Number.POSITIVE_INFINITY;
  }

  private setLimit(ms: number): void {
    this.limit = ms;
    this.limitStart = this.session.time;
    this.timedOut = false;
    this.session.supervision?.calling(this);
  }

  private timeOut(isWaiting: boolean): void {
    this.timedOut = true;
    if (!isInspected()) this.interrupt(timeoutError(this, isWaiting), 'timeout');
  }

  private close(): void {
    if (!this.open) return;
    this.expectations?.abandon();
    this.open = false;
    this.endTime = this.session.time;
    stopTimer(this.timer);
    this.session.supervision?.returned(this);
    this.resume?.();
  }
}

import type { EngineContext } from '@gunner/core';
import { inspect, textOf } from '../assertions/inspect';
import { isObject } from '../assertions/kinds';
import { type AssertDetails, type AssertResult, makeResult } from '../assertions/result';
import { env, nextTurn, now } from '../platform';
import { boundTest } from './bound-test';
import type { Definition } from './definition';
import type { Stage } from './stage';
import type { Test } from './test';

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && 'then' in value && typeof value.then === 'function';
}

/** The course of one test by tape's rules: what counts towards its plan, and when it is over. */
export class Course {
  readonly test: Test;
  readonly id: number;
  /** Set once the engine has called on it. */
  context: EngineContext | undefined;
  plan: number | undefined;
  /** Assertions made and subtests started. */
  count = 0;
  calledEnd = false;
  ended = false;
  limit: { readonly ms: number; readonly deadline: number } | undefined;

  private subtests: 'none started' | 'running' | 'done' = 'none started';
  private waitingSubtests = 0;
  private teardowns: (() => unknown)[] | undefined;
  private planFailed = false;
  /** Why the test was given up on. What it asserts after that fails. */
  private abandoned: string | undefined;

  constructor(
    readonly definition: Definition,
    private readonly stage: Stage,
    /** The test that it runs inside. */
    readonly parent?: Course,
    /** The test that made it. One that was over by then is not its parent. */
    readonly maker: Course | undefined = parent,
  ) {
    this.id = stage.nextId();
    this.test = boundTest(this);
  }

  run(): void {
    const { test } = this;
    const { name, callback, skip, todo, timeout } = this.definition;
    test.emit('prerun');
    if (!callback && !skip && !todo) test.fail(`# TODO ${name}`);
    if (!callback || skip) {
      this.finish();
      return;
    }
    if (timeout) test.timeoutAfter(timeout);
    const returned = Reflect.apply(callback, test, [test]);
    if (isThenable(returned)) void this.endAfter(returned);
    test.emit('run');
  }

  assert(ok: unknown, details: AssertDetails): void {
    let result = makeResult(this.count++, ok, details, this.definition);
    if (result.operator !== 'fail' && (this.abandoned || this.calledEnd)) {
      const lateness = this.abandoned
        ? `assertion after test ${this.abandoned} (${this.definition.name})`
        : '.end() already called';
      const late = { message: `${lateness}: ${textOf(result.name)}`, operator: 'fail' };
      result = makeResult(result.id, false, late, this.definition);
    }
    this.stage.report(this, result)();

    const missing = this.missing;
    if (missing === 0) nextTurn(() => this.finish());
    if (missing < 0 && !this.planFailed && !this.abandoned) {
      this.assert(false, this.planFailure(this.count + this.waitingSubtests));
    }
  }

  comment(text: string): void {
    this.context?.comment(text);
    this.test.emit('result', text);
  }

  end(err: unknown): void {
    if (this.abandoned) return;
    if (err) this.test.error(err);
    if (this.calledEnd) this.test.fail('.end() already called');
    this.calledEnd = true;
    this.finish();
  }

  addSubtest(definition: Definition): void {
    const over = this.ended || this.subtests === 'done';
    const subtest = new Course(definition, this.stage, over ? undefined : this, this);
    this.stage.addSubtest(subtest);
    if (over) this.count++;
    else this.waitingSubtests++;
    this.test.emit('test', subtest.test);
    if (this.missing === 0) nextTurn(() => this.finish());
    // Without a plan, a test that has subtests need not call `end`.
    nextTurn(() => {
      if (!this.plan && this.subtests === 'none started') this.finish();
    });
  }

  subtestStarted(): void {
    this.waitingSubtests--;
    this.count++;
  }

  /** Returns whether another subtest follows. */
  subtestEnded(): boolean {
    if (this.waitingSubtests > 0) return true;
    this.subtests = 'done';
    this.finish();
    return false;
  }

  addTeardown(fn: () => unknown): void {
    if (typeof fn !== 'function') {
      this.test.fail(`teardown: ${inspect(fn)} is not a function`);
      return;
    }
    // A cancelled run does not wait for the test's end, but it does clean up.
    if (!this.teardowns && !this.ended) this.context?.teardown(() => this.cleanUp());
    (this.teardowns ??= []).push(fn);
  }

  limitTo(ms: number): void {
    const deadline = now() + Number(ms);
    if (this.ended || (this.limit && this.limit.deadline <= deadline)) return;
    this.limit = { ms, deadline };
    this.stage.limitsChanged();
  }

  timeOut(): void {
    this.failLimit();
    this.abandon('timed out');
  }

  /** Nothing is left that could end the test. */
  stall(): void {
    this.assert(false, this.unfinished());
    this.abandon('exited without ending');
  }

  /** An exception ends the test. Not even `todo` allows it, since it would have crashed tape. */
  crash(error: unknown): void {
    const details = { message: textOf(error), operator: 'error', error, todo: false };
    this.stage.report(this, makeResult(this.count++, false, details, this.definition))();
    this.planFailed = true;
    if (!this.ended) this.abandon('threw');
  }

  /** The failure to show for a test that the process left behind. */
  leftBehind(): AssertResult {
    return makeResult(this.count, false, this.unfinished(), this.definition);
  }

  private get missing(): number {
    return this.plan === undefined ? 1 : this.plan - this.count - this.waitingSubtests;
  }

  private get offPlan(): boolean {
    return this.plan !== undefined && !this.planFailed && this.count !== this.plan;
  }

  private planFailure(actual: number): AssertDetails {
    this.planFailed = true;
    return { message: 'plan != count', operator: 'fail', expected: this.plan, actual };
  }

  private unfinished(): AssertDetails {
    if (this.offPlan) return this.planFailure(this.count);
    return { message: `test exited without ending: ${this.definition.name}`, operator: 'fail' };
  }

  private failLimit(): void {
    const ms = this.limit?.ms;
    this.limit = undefined;
    this.test.fail(`${this.definition.name} timed out after ${ms}ms`);
  }

  private abandon(why: string): void {
    this.abandoned ??= why;
    this.finish();
  }

  private async endAfter(promise: PromiseLike<unknown>): Promise<void> {
    try {
      await promise;
      if (!this.calledEnd) this.test.end();
    } catch (error) {
      if (error instanceof Error) this.test.error(error);
      else this.assert(false, { message: error, operator: 'fail' });
      this.test.end();
    }
  }

  /** Subtests, then teardowns, then the end. It is called whenever the test may be over. */
  private finish(): void {
    if (this.subtests === 'running') return;
    if (this.waitingSubtests > 0) {
      this.subtests = 'running';
      this.stage.startSubtests();
      return;
    }
    for (let fn = this.teardowns?.shift(); fn; fn = this.teardowns?.shift()) {
      const pending = this.tearDown(fn);
      if (pending) {
        void pending.then(() => this.finish());
        return;
      }
    }
    this.complete();
  }

  private tearDown(fn: () => unknown): Promise<unknown> | undefined {
    const fail = (error: unknown): void => this.assert(false, { message: error, operator: 'fail' });
    try {
      const returned = fn();
      return isThenable(returned) ? Promise.resolve(returned).catch(fail) : undefined;
    } catch (error) {
      return void fail(error);
    }
  }

  private cleanUp(): Promise<unknown> | undefined {
    if (this.ended) return undefined;
    const remaining = this.teardowns?.splice(0) ?? [];
    return remaining.reduce<Promise<unknown>>(
      (before, fn) => before.then(() => this.tearDown(fn)),
      Promise.resolve(),
    );
  }

  private complete(): void {
    const isFirst = !this.ended;
    if (isFirst && this.limit && now() >= this.limit.deadline) {
      const lenient = this.definition.ignoreSyncTimeout ?? !env('NODE_TAPE_STRICT_TIMEOUT');
      if (!lenient) this.failLimit();
    }
    this.ended = true;
    // tape shows an unmet plan after whatever the end sets off, but the engine must have it before.
    const unmet = this.offPlan && this.planFailure(this.count);
    const show =
      unmet &&
      this.stage.report(this, makeResult(this.count++, false, unmet, this.definition), true);
    if (isFirst) this.stage.ended(this);
    if (show) show();
  }
}

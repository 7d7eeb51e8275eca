import type { EngineContext } from '@gunner/core';
import { inspect, textOf } from '../assertions/inspect';
import { isThenable } from '../assertions/kinds';
import { type AssertDetails, type AssertResult, makeResult } from '../assertions/result';
import { env, nextTurn, now } from '../platform/runtime';
import { boundTest } from './bound-test';
import type { Definition } from './definition';
import { Teardowns } from './teardowns';
import type { Test } from './test';
import type { TestOwner } from './test-owner';

/** The progress of one test by tape's rules: what counts towards its plan, and when it is over. */
export class TestState {
  readonly test: Test;
  readonly id: number;
  /** Set once the engine has started the test. */
  context: EngineContext | undefined;
  /** Assertions made and subtests started. */
  count = 0;
  calledEnd = false;
  ended = false;
  limit: { readonly ms: number; readonly deadline: number; watched: boolean } | undefined;
  /** The subtests that have not started. */
  readonly subtests: TestState[] = [];

  private plan: number | undefined;
  private runningSubtests = 0;
  private teardowns: Teardowns | undefined;
  private awaitsPromise = false;
  private planFailed = false;
  /** Why the test was given up on. What it asserts after that fails. */
  private abandoned: string | undefined;

  constructor(
    readonly definition: Definition,
    private readonly owner: TestOwner,
    readonly parent?: TestState,
  ) {
    this.id = owner.nextId();
    this.test = boundTest(this);
  }

  /** Whether the test is over. Its subtests can end it while its async callback still runs, and then it is not. */
  get settled(): boolean {
    const midway = this.awaitsPromise && !this.calledEnd && this.plan === undefined;
    return this.ended && (!midway || this.abandoned !== undefined);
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

  assert(ok: unknown, details: AssertDetails, mayMeetPlan = true): void {
    let result = makeResult(this.count++, ok, details, this.definition);
    if (result.operator !== 'fail' && (this.abandoned || this.calledEnd)) {
      if (this.abandoned) this.planFailed = true;
      const lateness = this.abandoned
        ? `assertion after test ${this.abandoned} (${this.definition.name})`
        : '.end() already called';
      const late = { message: `${lateness}: ${textOf(result.name)}`, operator: 'fail' };
      result = makeResult(result.id, false, late, this.definition);
    }
    this.owner.report(this, result);

    const missing = this.missing;
    if (missing === 0 && mayMeetPlan) nextTurn(() => this.finish());
    if (missing < 0 && !this.planFailed) {
      this.assert(false, this.planFailure(this.count + this.subtests.length));
    }
  }

  setPlan(count: number): void {
    this.plan = count;
    if (!this.ended) return;
    this.owner.checkLast(
      () => this.offPlan && this.assert(false, this.planFailure(this.count), false),
    );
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
    const subtest = new TestState(definition, this.owner, this);
    this.subtests.push(subtest);
    this.test.emit('test', subtest.test);
    if (this.missing === 0) nextTurn(() => this.finish());
    nextTurn(() => this.startIdleSubtests());
  }

  takeSubtest(): TestState | undefined {
    const subtest = this.subtests.shift();
    if (!subtest) return undefined;
    this.runningSubtests++;
    this.count++;
    return subtest;
  }

  subtestEnded(): void {
    this.runningSubtests--;
    this.finish();
  }

  addTeardown(fn: () => unknown): void {
    if (typeof fn !== 'function') {
      this.test.fail(`teardown: ${inspect(fn)} is not a function`);
      return;
    }
    if (!this.teardowns) {
      const teardowns = new Teardowns(message => this.assert(false, { message, operator: 'fail' }));
      this.owner.ifStopped(this, () => teardowns.runAll());
      this.teardowns = teardowns;
    }
    this.teardowns.add(fn);
  }

  limitTo(ms: number): void {
    const deadline = now() + Number(ms);
    if (this.ended || (this.limit && this.limit.deadline <= deadline)) return;
    this.limit = { ms, deadline, watched: true };
    this.limit.watched = this.owner.watchLimit(this);
  }

  timeOut(): void {
    this.failLimit();
    this.abandoned ??= 'timed out';
    if (!this.calledEnd) this.finish();
  }

  /** Fails and ends the test when the event loop is empty, since nothing else could end it. */
  stall(): void {
    this.assert(false, this.unfinished(), false);
    this.abandon('exited without ending');
  }

  /** An exception ends the test. Not even `todo` allows it, since it would have crashed tape. */
  crash(error: unknown): void {
    const details = { message: textOf(error), operator: 'error', error, todo: false };
    this.owner.report(this, this.failure(details));
    this.planFailed = true;
    if (!this.settled) this.abandon('threw');
  }

  /** The failures to show when the process exits before the test ends. The first counts towards its plan. */
  failuresOnExit(): AssertResult[] {
    const first = this.failure(this.unfinished());
    return this.offPlan ? [first, this.failure(this.planFailure(this.count))] : [first];
  }

  private get missing(): number {
    return this.plan === undefined ? 1 : this.plan - this.count - this.subtests.length;
  }

  private get offPlan(): boolean {
    return this.plan !== undefined && !this.planFailed && this.count !== this.plan;
  }

  private failure(details: AssertDetails): AssertResult {
    return makeResult(this.count++, false, details, this.definition);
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
    this.awaitsPromise = true;
    try {
      await promise;
      if (!this.calledEnd) this.test.end();
    } catch (error) {
      if (error instanceof Error) this.test.error(error);
      else this.assert(false, { message: error, operator: 'fail' });
      this.test.end();
    }
  }

  /** Takes the next step towards the end: a subtest, or else the teardowns, or else the end itself. */
  finish(): void {
    if (this.subtests.length > 0) this.owner.startSubtest(this);
    else this.tearDown();
  }

  /** Starts waiting subtests if the test has no plan, or if it would otherwise pass without running them. */
  private startIdleSubtests(): void {
    const idle = this.subtests.length > 0 && this.runningSubtests === 0;
    const wouldPass = this.ended && !this.planFailed && !this.abandoned;
    if (idle && (!this.plan || wouldPass)) this.finish();
  }

  private tearDown(): void {
    const pending = this.teardowns?.runSome();
    if (pending) void pending.then(() => this.tearDown());
    else this.complete();
  }

  private complete(): void {
    const isFirst = !this.ended;
    if (isFirst && this.limit && now() >= this.limit.deadline) {
      const lenient = this.definition.ignoreSyncTimeout ?? !env('NODE_TAPE_STRICT_TIMEOUT');
      if (!lenient || !this.limit.watched) this.failLimit();
    }
    this.ended = true;
    // tape shows an unmet plan after whatever the end sets off, but the engine must have it before.
    const unmet = this.offPlan && this.planFailure(this.count);
    const show = unmet && this.owner.holdBack(this, this.failure(unmet));
    if (isFirst) this.owner.ended(this);
    else this.owner.endedAgain();
    if (show) show();
    if (show && this.missing === 0) nextTurn(() => this.finish());
    if (this.subtests.length > 0) nextTurn(() => this.startIdleSubtests());
  }
}

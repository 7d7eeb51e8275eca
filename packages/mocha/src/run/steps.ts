import { current, type Running, type TestResult } from '@gunner/core';
import type { Hook, Test } from '../model/runnable';
import type { Suite } from '../model/suite';
import { call } from './call';
import { watchGlobals } from './global-leaks';
import type { Rules } from './rules';

/** Leaves an `afterEach` hook that calls `this.skip()`, when there is nothing left to skip. */
const LEFT_HOOK = new Error('The hook called this.skip(). Do not catch this.');

export const PENDING_FORBIDDEN = 'Pending test forbidden: "forbid-pending" is set.';

function running(): Running {
  const step = current();
  if (!step) throw new Error("Mocha's tests and hooks can be run only by the engine.");
  return step;
}

function isInside(suite: Suite | undefined, outer: Suite): boolean {
  return suite?.parent !== undefined && (suite.parent === outer || isInside(suite.parent, outer));
}

/** The bodies of the engine's tests and hooks. They keep `this` as Mocha would have it. */
export class Steps {
  /** Whether any test has failed so far. */
  anyFailed = false;
  readonly #rules: Rules;
  #test: Test | undefined;
  /** Under `forbid-pending`, a pending test is run in order to fail. It still gets no hooks. */
  #beganPending = false;
  /** The suite whose `beforeEach` hook skipped the test. Suites inside it run no `afterEach`. */
  #skippedBy: Suite | undefined;
  /** The last attempt that got past its hooks to the test's body. */
  #attemptThatRan = 0;
  #previous: Hook | undefined;
  #checkGlobals: (() => void) | undefined;

  constructor(rules: Rules) {
    this.#rules = rules;
  }

  get isInTest(): boolean {
    return this.#test !== undefined;
  }

  testStarts(test: Test): void {
    this.#test = test;
    this.#beganPending = test.isPending();
    this.#skippedBy = undefined;
    this.#attemptThatRan = 0;
    this.#previous = undefined;
  }

  testEnded(test: Test, { status, errors, attempts }: TestResult): void {
    this.#test = undefined;
    this.anyFailed ||= status === 'fail';
    // A failed hook has cut its retries short.
    if (status === 'fail' && attempts <= test.retries()) return;
    if (status === 'skip' && !test.isPending()) return;
    test.state = status === 'pass' ? 'passed' : status === 'fail' ? 'failed' : 'pending';
    test.err = errors[0]?.thrown;
  }

  runTest(test: Test): Promise<void> {
    const step = running();
    const followsOwnHook =
      this.#previous?.kind === 'before each' && this.#previous.parent === test.parent;
    this.#previous = undefined;
    test._currentRetry = step.attempt - 1;
    this.#attemptThatRan = step.attempt;
    // A hook may have set `pending` by hand.
    if (test.isPending()) this.#skip(step);
    return call(test, step, {
      waits: !followsOwnHook,
      mustBeAsync: this.#rules.asyncOnly,
      skip: () => this.#skip(step),
      check: this.#leakCheck(),
    });
  }

  runHook(hook: Hook, suite: Suite): Promise<void> | undefined {
    const step = running();
    const { kind } = hook;
    const isPerTest = kind === 'before each' || kind === 'after each';
    if (isPerTest && this.#beganPending) return undefined;
    // An `afterEach` hook that has called `this.skip()` has skipped itself, for good.
    if (kind === 'after each' && hook.pending) return undefined;
    if (kind === 'after each' && this.#skippedBy && isInside(suite, this.#skippedBy))
      return undefined;

    const test = isPerTest ? this.#test : suite.tests.at(kind === 'before all' ? 0 : -1);
    if (test && isPerTest) test._currentRetry = step.attempt - 1;
    if (test && kind === 'after each') this.#showOutcome(test, step);
    suite.ctx.currentTest = test;
    const subject = test ? `for "${test.title}"` : `in "${suite.root ? '{root}' : suite.title}"`;
    hook.title = `${hook.originalTitle} ${subject}`;

    const waits = this.#previous?.parent !== suite || this.#previous.kind !== kind;
    this.#previous = hook;
    const checkGlobals = this.#leakCheck();
    const ended = call(hook, step, {
      waits,
      skip: () => this.#skipFrom(hook, suite, step),
      check: () => {
        delete suite.ctx.currentTest;
        const error = hook.error();
        if (error) step.scope.defer(() => Promise.reject(error));
        checkGlobals?.();
      },
    });
    if (kind !== 'after each') return ended;
    return ended.catch(error => {
      if (error !== LEFT_HOOK) throw error;
      delete suite.ctx.currentTest;
    });
  }

  /** Starts with the globals that are there when all files have loaded. */
  #leakCheck(): (() => void) | undefined {
    const { allowedGlobals } = this.#rules;
    return allowedGlobals && (this.#checkGlobals ??= watchGlobals(allowedGlobals));
  }

  #showOutcome(test: Test, { errors: [error], attempt }: Running): void {
    if (test.state) return;
    if (test.pending) test.state = 'pending';
    else if (!error) test.state = this.#attemptThatRan === attempt ? 'passed' : undefined;
    else if (attempt > test.retries()) {
      test.state = 'failed';
      test.err = error.thrown ?? new Error(error.message);
      test.timedOut = error.code === 'GUNNER_TIMEOUT';
    }
  }

  #skip(step: Running): never {
    if (this.#rules.forbidPending) throw new Error(PENDING_FORBIDDEN);
    return step.context.skip();
  }

  #skipFrom({ kind }: Hook, suite: Suite, step: Running): never {
    if (kind === 'after each') throw LEFT_HOOK;
    if (kind === 'after all') {
      throw new Error(
        '`this.skip` forbidden: in an "after all" hook, there is nothing left to skip.',
      );
    }
    if (kind === 'before all') suite.eachTest(test => (test.pending = true));
    if (kind === 'before each' && this.#test) {
      this.#test.pending = true;
      this.#skippedBy = suite;
    }
    return this.#skip(step);
  }
}

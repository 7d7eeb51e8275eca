import type { TestBody, TestDefinition } from '@gunner/core';
import { Assert, chai } from '../assert/assert';
import { check, rules } from '../options/arguments';
import { complete, type Done } from './done';

/** A test's function. If it declares `done`, the test ends when that is called. */
export type TestCallback = (assert: Assert, done: Done) => unknown;

/** A test that has been defined. */
export class Test {
  readonly title: string;
  readonly #definition: TestDefinition;

  /** @internal */
  constructor(definition: TestDefinition) {
    this.title = definition.title;
    this.#definition = definition;
  }

  /** Sets its time limit in milliseconds, or none for 0. */
  timeout(ms: number): this {
    check('test().timeout', 'the limit', ms, rules.time);
    this.#definition.options = { ...this.#definition.options, timeout: ms };
    return this;
  }

  /** Runs it again when it fails, up to `count` times, without repeating its hooks. */
  retry(count: number): this {
    check('test().retry', 'the count', count, rules.count);
    this.#definition.options = { ...this.#definition.options, retries: count };
    return this;
  }
}

/** @internal */
export function bodyOf(callback: TestCallback, failing: boolean, onStart: () => void): TestBody {
  // Now, so that loading it neither counts toward a time limit nor meets a test's stubs.
  if (callback.length > 0) chai();
  return (_, context) => {
    onStart();
    const assert = new Assert();
    let returned = false;
    // An unmet plan is not the failure that a failing test expects, so it comes after the body.
    if (failing) context.teardown(() => returned && assert.evaluate());
    const evaluate = (): void => {
      returned = true;
      if (!failing) assert.evaluate();
    };
    const ending = complete(done => callback(assert, done), callback.length === 2);
    return ending ? ending.then(evaluate) : evaluate();
  };
}

import type { ResultStream, StreamOptions } from '../output/stream';
import { define, type TestArguments } from '../test/definition';
import type { Test } from '../test/test';
import type { Harness as Core } from './harness';

/** A function that adds tests, with its hooks and streams. */
export interface Harness {
  /** Adds a test. Tests run one after another, starting in the next turn of the event loop. */
  (...args: TestArguments): Test;
  /** Adds a test that is reported as skipped. */
  skip(...args: TestArguments): Test;
  /** Adds the one test that is to run. */
  only(...args: TestArguments): Test;
  /** Calls `fn` when all tests have finished. */
  onFinish(fn: () => unknown): void;
  /** Calls `fn` after each assertion that fails. */
  onFailure(fn: () => unknown): void;
  /** Gives the output as a stream. Before the first test, it takes the place of standard output. */
  createStream(options?: StreamOptions): ResultStream;
}

function checkHook(name: string, fn: unknown): void {
  if (typeof fn !== 'function')
    throw new TypeError(`${name}() takes a function, not ${typeof fn}.`);
}

/** Makes a `test` function that adds its tests to the harness that `current` gives. */
export function testFunction(current: () => Core): Harness {
  const test = (...args: TestArguments): Test => current().add(define(args));
  const members: Pick<Harness, keyof Harness> = {
    skip(...args) {
      const definition = define(args);
      return current().add({ ...definition, skip: definition.skip || true });
    },
    only: (...args) => current().add(define(args), true),
    onFinish(fn) {
      checkHook('onFinish', fn);
      current().addHook('finish', fn);
    },
    onFailure(fn) {
      checkHook('onFailure', fn);
      current().addHook('failure', fn);
    },
    createStream: options => current().createStream(options),
  };
  return Object.assign(test, members);
}

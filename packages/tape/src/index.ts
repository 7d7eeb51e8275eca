import type { Configuration } from './harness/configuration';
import { mainHarness } from './harness/main-harness';
import { type HarnessConfig, SeparateHarness } from './harness/separate-harness';
import { type Harness, testFunction } from './harness/test-function';
import { Test } from './test/test';

export type { AssertOptions } from './assertions/result';
export type { Row } from './output/rows';
export type { ResultStream, StreamOptions } from './output/stream';
export type { TestCase, TestOptions } from './test/definition';
export type { Callback, InterceptResults, WrappedCall, WrappedFn, WrapResults } from './test/spies';
export type { Configuration, Harness, HarnessConfig };
export { Test };

const main = testFunction(mainHarness);

/** Adds a test that is reported as skipped. */
export const skip: Harness['skip'] = main.skip;
/** Adds the one test that is to run. */
export const only: Harness['only'] = main.only;
/** Calls `fn` when all tests have finished, before the summary. */
export const onFinish: Harness['onFinish'] = main.onFinish;
/** Calls `fn` after each assertion that fails. */
export const onFailure: Harness['onFailure'] = main.onFailure;
/** Gives the output as a stream. Before the first test, it takes the place of standard output. */
export const createStream: Harness['createStream'] = main.createStream;

/** Holds the tests back until `run` is called. Call it before the first test. */
export function wait(): void {
  mainHarness().wait();
}

/** Starts the tests after `wait`. */
export function run(): void {
  mainHarness().proceed();
}

/** Makes a `test` function with a list of tests of its own, which run once it has a stream. */
export function createHarness(config?: HarnessConfig): Harness {
  const harness = new SeparateHarness(config ?? {});
  return testFunction(() => harness);
}

/** Adds Gunner's reporters and run options. Call it before the first test. The `gunner` command ignores it. */
export function configure(configuration: Configuration): void {
  mainHarness().configure(configuration);
}

/** Adds a test: `test([name], [opts], cb)`. */
export const test: Harness & {
  wait: typeof wait;
  run: typeof run;
  createHarness: typeof createHarness;
  configure: typeof configure;
} = Object.assign(main, { wait, run, createHarness, configure });

export default test;

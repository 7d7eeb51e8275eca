// The `gunner` command gives each test file an API of its own under this module's name. What is
// here supplies the types, and tells a program that runs without the command what is wrong.
import type { Vi } from '@gunner/jest-style';
import type { Assert } from './api/chai';
import type { ExpectStatic } from './api/matchers';
import type { EachHook, Hook, SuiteAPI, TestAPI, TestContext } from './api/tests';

export type {
  Mock,
  Mocked,
  MockedClass,
  MockedFunction,
  MockedObject,
  MockInstance,
  TestOptions,
} from '@gunner/jest-style';
export { expectTypeOf } from 'expect-type';
export type {
  Assertion,
  ExpectStatic,
  MatcherResult,
  MatcherState,
  Matchers,
} from './api/matchers';
export type { SuiteAPI, TestAPI, TestContext } from './api/tests';

function givenByTheCommand<Api>(name: string): Api {
  const refuse = (): never => {
    throw new Error(
      `${name} from gunner/vitest works only in test files that the command runs. Use: npx gunner`,
    );
  };
  return new Proxy(Object(refuse), {
    get: (_, key) => (typeof key === 'string' ? refuse() : undefined),
  });
}

/** Defines a test. */
export const test: TestAPI = givenByTheCommand('test');
/** Another name for `test`. */
export const it: TestAPI = givenByTheCommand('it');
/** Defines a suite: a group of tests with hooks and options of its own. */
export const describe: SuiteAPI = givenByTheCommand('describe');
/** Another name for `describe`. */
export const suite: SuiteAPI = givenByTheCommand('suite');

/** Runs once before a suite's tests. A function that it returns runs after them. */
export const beforeAll: Hook<[]> = givenByTheCommand('beforeAll');
/** Runs once after a suite's tests. */
export const afterAll: Hook<[]> = givenByTheCommand('afterAll');
/** Runs around a suite's tests and hooks. It must call `run`. */
export const aroundAll: Hook<[run: () => Promise<void>]> = givenByTheCommand('aroundAll');
/** Runs before each test of a suite. A function that it returns runs after the test. */
export const beforeEach: EachHook = givenByTheCommand('beforeEach');
/** Runs after each test of a suite. */
export const afterEach: EachHook = givenByTheCommand('afterEach');
/** Runs around each test of a suite and its hooks. It must call `run`. */
export const aroundEach: Hook<[run: () => Promise<void>, TestContext]> =
  givenByTheCommand('aroundEach');
/** Inside a test: calls a function when the test has ended. */
export const onTestFinished: TestContext['onTestFinished'] = givenByTheCommand('onTestFinished');
/** Inside a test: calls a function if the test fails. */
export const onTestFailed: TestContext['onTestFailed'] = givenByTheCommand('onTestFailed');

/** Checks a value with a matcher. */
export const expect: ExpectStatic = givenByTheCommand('expect');
/** chai's `assert`. */
export const assert: Assert = givenByTheCommand('assert');
/** Has the type checker confirm that a value is of a type. It does nothing at run time. */
export const assertType: <Type>(value: Type) => void = givenByTheCommand('assertType');
/** Spies, fake timers, stubs and module mocks. */
export const vi: Vi = givenByTheCommand('vi');
/** Gives a value that the configuration or a global set-up has provided. */
export const inject: <Value = unknown>(key: string) => Value = givenByTheCommand('inject');

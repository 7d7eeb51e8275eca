import { env } from '../platform/runtime';
import type { Test } from './test';

/** A test's callback. A promise that it returns ends the test when it settles. */
export type TestCase = (this: Test, t: Test) => unknown;

/** What a test can be told. Subtests do not inherit it. */
export interface TestOptions {
  /** Do not run it. A string gives the reason. */
  skip?: boolean | string | undefined;
  /** Allow its assertions to fail. A string gives the reason. */
  todo?: boolean | string | undefined;
  /** Milliseconds for the test and its subtests. No limit by default. */
  timeout?: number | undefined;
  /** `false` fails a test that blocks past its timeout and then ends. */
  ignoreSyncTimeout?: boolean | undefined;
  /** How many levels of a failure's values are printed. 5 by default. */
  objectPrintDepth?: number | undefined;
  /** Print the newlines in a failure's strings as line breaks. */
  multilineStrings?: boolean | undefined;
}

/** `[name], [opts], cb`. */
export type TestArguments =
  | [name: string, opts: TestOptions | undefined, cb?: TestCase]
  | [name: string, cb?: TestCase]
  | [opts: TestOptions, cb?: TestCase]
  | [cb: TestCase];

/** A test as it was written, with the defaults filled in. */
export interface Definition {
  readonly name: string;
  readonly callback: TestCase | undefined;
  readonly skip: boolean | string;
  readonly todo: boolean | string;
  readonly timeout: number | undefined;
  /** Unset, it depends on the environment. */
  readonly ignoreSyncTimeout: boolean | undefined;
  readonly objectPrintDepth: number;
  readonly multilineStrings: boolean | undefined;
}

const NO_OPTIONS: TestOptions = {};

/** The arguments are told apart by type, so they may come in any order. */
export function define(args: TestArguments): Definition {
  let name = '';
  let options = NO_OPTIONS;
  let callback: TestCase | undefined;
  for (let index = 0; index < args.length; index++) {
    const arg = args[index];
    if (typeof arg === 'string') name = arg;
    else if (typeof arg === 'function') callback = arg;
    else if (typeof arg === 'object' && arg !== null) options = arg;
  }
  return {
    name: name || '(anonymous)',
    callback,
    skip: options.skip || false,
    todo: options.todo || false,
    timeout: options.timeout,
    ignoreSyncTimeout:
      'ignoreSyncTimeout' in options ? Boolean(options.ignoreSyncTimeout) : undefined,
    objectPrintDepth: options.objectPrintDepth ?? Number(env('NODE_TAPE_OBJECT_PRINT_DEPTH') || 5),
    multilineStrings: options.multilineStrings,
  };
}

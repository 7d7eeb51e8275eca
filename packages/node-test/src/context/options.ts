import { inspect } from 'node:util';

/** Ends a test or hook that declares it as its second parameter. Given an error, it fails it. */
export type Done = (error?: unknown) => void;

/** The code of a test, suite or hook. */
export type Body<Context> = (this: Context, context: Context, done: Done) => unknown;

/** What a hook can be told. */
export interface HookOptions {
  /** Milliseconds. By default there is no limit. */
  timeout?: number | undefined;
  /** Fails it when aborted. */
  signal?: AbortSignal | undefined;
}

/** What a test or suite can be told. */
export interface TestOptions extends HookOptions {
  /** How many of its children may run at once. `true` means all. */
  concurrency?: number | boolean | undefined;
  only?: boolean | undefined;
  skip?: boolean | string | undefined;
  /** It runs, and does not fail the run. */
  todo?: boolean | string | undefined;
  /** It passes by failing. Besides a reason, this may be what `assert.throws` takes to check the error. */
  expectFailure?: boolean | string | object | undefined;
  /** How many assertions and subtests it must make. */
  plan?: number | undefined;
  tags?: readonly string[] | undefined;
}

/** A name, options and a function, each of which may be left out. */
export type Arguments<Context> =
  | [name?: string, options?: TestOptions, fn?: Body<Context>]
  | [name: string | TestOptions | undefined, fn: Body<Context> | undefined]
  | [fn: Body<Context>, options?: TestOptions]
  | [options: TestOptions];

/** A test or suite as it was asked for. */
export interface Definition<Context> {
  readonly name: string;
  readonly options: TestOptions;
  readonly fn: Body<Context> | undefined;
}

function refuse(option: string, value: unknown, wanted: string): never {
  throw new TypeError(`The option "${option}" must be ${wanted}, and is ${inspect(value)}.`);
}

export function checkOptions({ timeout, concurrency }: TestOptions): void {
  if (
    !(timeout === undefined || timeout === null || (typeof timeout === 'number' && timeout >= 0))
  ) {
    refuse('timeout', timeout, 'a number of milliseconds');
  }
  const isCount = Number.isInteger(concurrency) && Number(concurrency) > 0;
  if (!isCount && typeof (concurrency ?? false) !== 'boolean') {
    refuse('concurrency', concurrency, 'true, false or a whole number above 0');
  }
}

export function readArguments<Context>(
  args: Arguments<Context>,
  marks?: TestOptions,
): Definition<Context> {
  const given: readonly (string | TestOptions | Body<Context> | undefined)[] = args;
  const fn = given.find(value => typeof value === 'function');
  const options = { ...given.find(value => typeof value === 'object'), ...marks };
  checkOptions(options);
  const [first] = args;
  return { name: (typeof first === 'string' && first) || fn?.name || '<anonymous>', options, fn };
}

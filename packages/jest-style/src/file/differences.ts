/** The runner that a file was written for. */
export interface Runner {
  readonly name: 'jest' | 'vitest';
  /** Its major version: the one that the project has or asks for, or else the newest that we know. */
  readonly major: number;
}

/** Every way in which Jest and Vitest, or two versions of one, behave differently. */
export function differencesOf({ name, major }: Runner) {
  const jest = name === 'jest';
  const vitest = !jest;
  return {
    /** The name of the object that has `fn`, `mock` and `useFakeTimers`. */
    mockObject: jest ? 'jest' : 'vi',

    // Tests and hooks

    /** A function with a parameter is given a `done` callback. Otherwise it gets a test context. */
    doneCallback: jest,
    /** A `describe` callback runs at once. Otherwise it runs after its parent's, and is awaited. */
    describesAtOnce: jest,
    /** A function that `beforeEach` or `beforeAll` returns is called as a teardown. */
    hooksReturnTeardown: vitest,
    /** The order of one suite's hooks, unless the configuration gives one. */
    hookOrder: jest ? 'list' : major < 2 ? 'parallel' : 'stack',
    /** After a failed `beforeAll`, the suite's tests fail. Otherwise they are skipped. */
    failedSetUpFailsTests: jest,
    /** The default time limit of a hook in ms. Without one, hooks have that of tests. */
    hookTimeout: jest ? undefined : 10_000,
    /** A test that blocks past its time limit and then returns passes. */
    allowsOverrun: jest || major < 3,
    /** `test('title')` without a function is still to do. Otherwise it is an error. */
    bodyIsOptional: vitest,
    /** What stands between the titles of suites and test in a test's full name. */
    titleSeparator: jest ? ' ' : ' > ',
  } as const;
}

export type Differences = ReturnType<typeof differencesOf>;

/** The runner that a file was written for. */
export interface Runner {
  readonly name: 'jest' | 'vitest';
  /** Its major version: the one that the project has or asks for, or else the newest that we know. */
  readonly major: number;
}

const HOOKS = ['beforeAll', 'beforeEach', 'afterEach', 'afterAll'] as const;

/** Every way in which Jest and Vitest, or two versions of one, behave differently. */
export function differencesOf({ name, major }: Runner) {
  const jest = name === 'jest';
  const vitest = !jest;
  const vitestBefore = (version: number): boolean => vitest && major < version;
  return {
    runnerName: jest ? 'Jest' : 'Vitest',
    /** The name of the object that has `fn`, `mock` and `useFakeTimers`. */
    mockObject: jest ? 'jest' : 'vi',

    // Tests and hooks

    /** A function with a parameter is given `done`. Otherwise there are contexts and fixtures, and a before hook can return a teardown. */
    doneCallback: jest,
    /** A `describe` callback runs at once. Otherwise it runs after its parent's, and is awaited. */
    describesAtOnce: jest,
    /** A function that one of Jest's `setupFiles` exports is called. */
    callsEarlySetupExport: jest && major >= 28,
    /** A file's `process` is a copy, so the runner does not hear the events that a test emits on it. */
    hasOwnProcess: jest,
    /** The hooks that exist. */
    hookKinds: jest ? HOOKS : ([...HOOKS, 'aroundAll', 'aroundEach'] as const),
    /** A hook that is defined while tests run is dropped. Otherwise it is an error. */
    ignoresLateHooks: vitest,
    /** `onTestFinished` and `onTestFailed` pass the test's result. Otherwise its context. */
    listenersGetResult: vitest && major < 3,
    /** A time limit of 0 means the default. Otherwise it means none. */
    zeroIsDefaultTimeout: jest,
    /** The order of one suite's hooks, unless the configuration gives one. */
    hookOrder: jest ? 'list' : major < 2 ? 'parallel' : 'stack',
    /** After a failed `beforeAll`, the suite's tests fail. Otherwise they are skipped. */
    failedSetUpFailsTests: jest,
    /** The default time limit of a hook in ms. Without one, hooks have that of tests. */
    hookTimeout: jest ? undefined : 10_000,
    /** A test that blocks past its time limit and then returns passes. */
    allowsOverrun: jest || major < 3,
    /** What `test('title')` without a function is. */
    missingBody: jest ? 'error' : major < 4 ? 'passes' : 'todo',
    /** All tests of a `describe.only` run, even if some of them are marked with `only` too. */
    onlySuiteRunsWhole: vitest && major < 4,
    /** `only` inside a skipped suite leaves out the file's other tests. */
    skippedOnlyCounts: vitest,
    /** What stands between the titles of suites and test in a test's full name. */
    titleSeparator: jest ? ' ' : ' > ',
    /** The same, in the name that `testNamePattern` is tried on. */
    namePatternSeparator: vitest && major >= 5 ? ' > ' : ' ',

    // Tables of `each` and `for`

    /** A table that is empty, or whose last row is short, is an error. */
    strictTables: jest,
    /** What prints a row's values in its title. */
    titlePrinter: jest ? 'jest' : major < 5 ? 'chai' : 'pretty-format',
    /** A title is formatted one placeholder at a time, and `%%` takes a value too. Otherwise as a whole. */
    titlesByPlaceholder: major >= 4,
    /** A title with `%#` is formatted like one with `%s`, so its `$variables` are left as they are. */
    indexDisablesVariables: jest && major >= 28,
    /** In a title, `%s` uses an object's own `toString`. */
    titlesUseToString: major >= 3,
    /** In a title, `%$` is the row's number from 1, and in Vitest `$0` is its first item. */
    rowNumbers: major >= (jest ? 30 : 3),

    // expect

    /** The API includes `chai` and its `assert`, and matchers can be chained. */
    exportsChai: vitest,
    /** `expect(value, message)` is allowed. */
    expectTakesMessage: vitest,
    /** What has to be equal in two errors. */
    errorEquality: jest || major < 3 ? 'message' : major < 4 ? 'class and members' : 'members',
    /** Outside `toStrictEqual`, `[1, undefined]` differs from `[1]`. */
    comparesArrayLengths: vitest || major < 28,
    invalidDatesAreEqual: vitest,
    /** Outside `toStrictEqual`, a Buffer equals a Uint8Array with the same bytes. */
    bufferEqualsBytes: jest && major >= 30,
    /** Two iterables have to have equal members besides equal items. */
    comparesMembersOfIterables: vitest || major >= 29,
    /** `arrayContaining` and `objectContaining` compare the items of maps and sets. */
    patternsCompareItems: vitest && major >= 4,
    /** `toContainEqual` does so. */
    containEqualComparesItems: jest || major >= 5,
    /** `toMatchObject` also looks for the members whose keys are symbols. */
    partHasSymbols: jest && major >= 29,
    /** `objectContaining` matches no function or primitive. */
    partNeedsObject: jest && major >= 30,
    /** `toHaveProperty(path, undefined)` holds for a member that is missing. */
    missingPropertyIsUndefined: jest && major < 28,
    /** `toHaveProperty('a.b')` also finds a member whose key is `a.b`. */
    pathMayBeKey: vitest,
    /** `resolves` takes a function that returns a promise, as `rejects` does. */
    resolvesCallsFunction: jest && major >= 30,
    /** `toThrow(error)` compares the messages of causes too. */
    throwComparesCause: jest && major >= 29,
    /** It also asks for an instance of the error's class. */
    throwComparesClass: jest && major >= 30,
    /** `toThrow(object)` compares messages alone, and a rejection counts as thrown only if it is an error. */
    throwsByMessage: jest,
    /** `toThrow('')` asks for an empty message. Otherwise every message contains it. */
    emptyMessageIsExact: vitest && major >= 3 && major < 5,
    /** Matchers such as `toHaveLength` refuse values of the wrong type. */
    strictMatcherArguments: jest,
    /** `expect.assertions` also counts those of `afterEach` hooks. */
    hooksCountAssertions: jest,
    /** An asynchronous expectation that is not awaited fails even if it holds. */
    unawaitedFails: vitest && major >= 5,
    /** The same, for `expect.poll`. */
    unawaitedPollFails: vitest && major >= 3,
    /** `expect.poll` fails when its time is up. Otherwise it makes one last try. */
    pollTimeoutIsStrict: major >= 5,

    // Mock functions

    /** What a mock does after `mockReset()`. */
    afterReset: jest || major < 3 ? 'nothing' : 'original',
    /** What a mock does after `mockRestore()`. */
    afterRestore: jest ? 'nothing' : 'original',
    /** `restoreAllMocks()` also resets every mock. Otherwise it only takes spies off their objects. */
    restoreAllResets: vitestBefore(4),
    /** A name from `mockName()` outlasts a reset. */
    keepsName: vitestBefore(4),
    /** `new` works on a mock whose implementation is an arrow function. */
    constructsAnything: jest || major < 4,
    /** After `new`, `mock.results` has what the implementation returned. Otherwise the instance. */
    recordsReturnOfNew: jest,
    /** Where the outcome of a promise that a mock returned is recorded. */
    recordsPromises: jest ? 'nowhere' : major < 2 ? 'results' : 'settledResults',
    /** What `spyOn` does with a mock: gives it back, replaces it with a new one, or wraps it in one. */
    spyOnMock: !vitestBefore(4) ? 'reuse' : major === 3 ? 'replace' : 'wrap',
    /** `spyOn` accepts a property whose value is `undefined`. */
    spiesOnUndefined: vitestBefore(4),
    /** `fn(mock)` gives that mock back. Otherwise it wraps it. */
    fnReusesMock: vitest && major >= 4,
    /** A mock function's own `name`, and what `getMockName()` gives. */
    functionName: jest ? 'mockConstructor' : major < 4 ? 'spy' : 'Mock',
    mockName: jest ? 'jest.fn()' : major < 4 ? 'spy' : 'vi.fn()',
    /** `fn(implementation)` is named after the implementation. */
    namesAfterImplementation: vitestBefore(4),
    /** A spy is named after its property. */
    namesAfterProperty: vitest,

    // Module mocks

    /** A mock of `fs` is also one of `node:fs`, and the other way round. */
    builtInsHaveOneMock: vitest || major >= 30,
    /** What becomes of a getter that is not a module's export. */
    automockedGetter: jest ? 'dropped' : major < 4 ? 'kept' : 'empty',
    /** Dates, promises and other built-in objects are kept. Otherwise only collections are. */
    automockKeepsBuiltIns: vitest,

    // Timers

    /** What `useFakeTimers()` leaves real by default, or `others` for all but timers and `Date`. */
    notFaked: jest
      ? major < 30
        ? ['Intl', 'Temporal']
        : []
      : major < 3
        ? 'others'
        : ['nextTick', 'queueMicrotask'],
    /** How many timers `runAllTimers()` fires before it gives up. */
    timerLimit: jest ? 100_000 : 10_000,
    /** A second `useFakeTimers()` starts a new clock. Otherwise it does nothing. */
    fakesAnew: jest ? major >= 28 : major >= 4,
    /** The DOM's own code runs outside the test's globals, so its timers stay real. */
    domHasRealTimers: jest,
  } as const;
}

export type Differences = ReturnType<typeof differencesOf>;

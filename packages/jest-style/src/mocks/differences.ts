import type { Runner } from '../file/differences';

/** How the mocks and timers of Jest and Vitest, or of two versions of one, differ. */
export function differencesOf({ name, major }: Runner) {
  const jest = name === 'jest';
  const vitest = !jest;
  const vitestBefore = (version: number): boolean => vitest && major < version;
  return {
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

    // Automatic mocks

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

export type MockDifferences = ReturnType<typeof differencesOf>;

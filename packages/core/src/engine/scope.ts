/** An expectation that has failed or is still pending. */
export interface TrackedExpectation {
  /** Whether the test has taken it on: awaited it, returned it or attached a handler. */
  readonly handled: boolean;
  /** Never rejects. Gives the failure, or `undefined` when the expectation holds. */
  readonly outcome: Promise<{ readonly error: unknown } | undefined>;
}

/** The running test or hook, as `expect` sees it. */
export interface ExpectationScope {
  /** How many matchers were called, for `plan`. */
  assertions: number;
  /** How many `expect(…)` calls still lack their matcher. Above 0 at the end, the test fails. */
  unmatched: number;
  /** Keeps the test open for the expectation, and fails it if that fails without being handled. */
  track(expectation: TrackedExpectation): void;
}

/**
 * What a matcher returns when it holds at once. The engine knows it by sight, so a test that
 * returns it stays on the synchronous path.
 */
export const PASSED: Promise<void> = Promise.resolve();

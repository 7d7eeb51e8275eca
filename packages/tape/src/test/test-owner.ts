import type { AssertResult } from '../assertions/result';
import type { TestState } from './test-state';

/** What a test needs of the harness that it is in. */
export interface TestOwner {
  nextId(): number;
  /** Gives an assertion to the engine, which has it printed, and tells the test's own listeners. */
  report(state: TestState, result: AssertResult): void;
  /** Gives an assertion to the engine alone. Returns the function that does the rest of `report`. */
  holdBack(state: TestState, result: AssertResult): () => void;
  /** The test is ready for its next subtest. */
  startSubtest(parent: TestState): void;
  /** Calls `cleanUp` if the run is stopped before the test is over. */
  ifStopped(state: TestState, cleanUp: () => unknown): void;
  /** Has the engine watch the test's time limit. Returns `false` if no test is active to set a timer on. */
  watchLimit(state: TestState): boolean;
  /** Calls `check` when the harness has nothing left to run. */
  checkLast(check: () => unknown): void;
  ended(state: TestState): void;
  /** A test that had ended has come to its end once more. */
  endedAgain(): void;
}

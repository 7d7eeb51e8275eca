import type { AssertResult } from '../assertions/result';
import type { Course } from './course';

/** What a test needs of the harness that it is in. */
export interface Stage {
  nextId(): number;
  /** Gives an assertion to the engine, which has it printed, and tells the test's own listeners. */
  report(course: Course, result: AssertResult): void;
  /** Gives an assertion to the engine alone. Returns the function that does the rest of `report`. */
  holdBack(course: Course, result: AssertResult): () => void;
  /** The test is ready for its next subtest. */
  startSubtest(parent: Course): void;
  /** Calls `cleanUp` if the run is stopped before the test is over. */
  ifStopped(course: Course, cleanUp: () => unknown): void;
  /** Returns whether the engine is in a position to watch the test's limit. */
  watchLimit(course: Course): boolean;
  /** Calls `check` when the harness has nothing left to run. */
  checkLast(check: () => unknown): void;
  ended(course: Course): void;
  /** A test that had ended has come to its end once more. */
  endedAgain(): void;
}

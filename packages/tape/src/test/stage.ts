import type { AssertResult } from '../assertions/result';
import type { Course } from './course';

/** What a test needs of the harness that it is in. */
export interface Stage {
  nextId(): number;
  /**
   * Gives an assertion to the engine. Returns the function that tells the test's own listeners, and
   * prints it too if it is `heldBack`.
   */
  report(course: Course, result: AssertResult, heldBack?: boolean): () => void;
  addSubtest(course: Course): void;
  /** The running test is ready for its subtests. */
  startSubtests(): void;
  limitsChanged(): void;
  ended(course: Course): void;
}

import type { AssertResult } from '../assertions/result';
import type { Course } from '../test/course';

/** One form of tape's output. */
export interface Sink {
  started(course: Course): void;
  /** There is no `course` for an error outside the tests. */
  asserted(result: AssertResult, course: Course | undefined): void;
  commented(text: string): void;
  ended?(course: Course): void;
  /** The tests have all had their turn. Late assertions may still come. */
  drained?(): void;
  close(): void;
}

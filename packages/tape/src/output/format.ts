import type { AssertResult } from '../assertions/result';
import type { TestState } from '../test/test-state';

/** One form of tape's output. */
export interface Format {
  started(state: TestState): void;
  /** There is no `state` for an error outside the tests. */
  asserted(result: AssertResult, state: TestState | undefined): void;
  commented(text: string): void;
  ended?(state: TestState): void;
  /** All tests have run. Late assertions may still come. */
  drained?(): void;
  close(): void;
}

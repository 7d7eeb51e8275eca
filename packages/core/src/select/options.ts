import type { TestInfo } from '../events/payloads';

/** Options for one suite of a run. Where the run sets the same option, the run wins. */
export interface SuiteRunOptions {
  /** Milliseconds for each test and hook that sets no limit of its own: 5000 by default, 0 for none. */
  timeout?: number | undefined;
  /** How often to run a failed test again, unless it says so itself. */
  retries?: number | undefined;
  /** How many of a suite's tests may be under way at once, unless it says so itself. */
  concurrency?: number | undefined;
  /** Run the tests whose path and title, joined by spaces, hold this text or match this pattern. */
  grep?: string | RegExp | undefined;
  /** Run the tests that have one of these tags. `'!slow'` leaves out those tagged `slow`. */
  tags?: string | readonly string[] | undefined;
  /** The file to report its tests under, in place of the one they were defined in. */
  file?: string | undefined;
  /** Chooses among the tests. */
  filter?: ((test: TestInfo) => boolean) | undefined;
  /** For `load`: the file only prepares others, so work that it leaves running is not waited for. */
  setup?: boolean | undefined;
  /** For `load`: run only the tests and nested suites defined at these lines, or nearest above them. */
  lines?: readonly number[] | undefined;
}

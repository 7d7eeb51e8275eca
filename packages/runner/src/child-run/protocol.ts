import type { LikelyFile } from '../execute/warm-up';
import type { TestFile } from '../files/discover';
import type { NamedTest } from '../rerun/name-filter';
import type { Arguments } from '../settings/table';

/*
 * A child run is the whole command in a process of its own, steered by the process that started it.
 * It loads the configuration and finds the test files at once, and then waits for its selection.
 */

/** What a child run is for. */
export interface Purpose {
  readonly flags: Arguments;
  /** For a watcher: the file in which to note what is imported and written. */
  readonly journal?: string | undefined;
  /** For a spare, which is started ahead of its run: the files to get ready for, a test file first. */
  readonly likely?: readonly LikelyFile[] | undefined;
  /** It writes no reports and no run cache, and sends its events instead. */
  readonly supervised?: { readonly locations: boolean; readonly isRepeat: boolean } | undefined;
}

/** Which of the files that its flags choose are to run. Files are named as in events. */
export interface Selection {
  /** These, with their own choice of tests, in place of the chosen ones. */
  readonly only?: readonly TestFile[] | undefined;
  readonly skip?: readonly string[] | undefined;
  /** Those that have this in their names, in any case. */
  readonly named?: string | undefined;
  /** The files that have changed since the process started, as absolute paths. */
  readonly edited?: readonly string[] | undefined;
}

export type ChildOrder =
  | { readonly type: 'prepare'; readonly purpose: Purpose }
  | { readonly type: 'run'; readonly selection: Selection }
  | { readonly type: 'cancel' };

export interface TestOutcome extends NamedTest {
  readonly failed: boolean;
}

/** How a child run ended. */
export interface Outcome {
  /** The top-level tests that passed or failed, in their order. */
  readonly tests: readonly TestOutcome[];
  /** The errors that belong to no test. */
  readonly errors: readonly { readonly file: string | null; readonly message: string }[];
  /** The files of which something was heard. */
  readonly reached: readonly string[];
  /** Whether no test was left out by a filter or a stop. */
  readonly coveredAll: boolean;
}

export type ChildReport =
  /** All test files, and the files that the runners' options for Node load variables from. */
  | {
      readonly type: 'found';
      readonly files: readonly string[];
      readonly envFiles: readonly string[];
    }
  /** The files that run, in the order in which they start. */
  | { readonly type: 'chosen'; readonly files: readonly TestFile[] }
  /** The selection leaves nothing to run, so there is no run. */
  | { readonly type: 'idle' }
  | { readonly type: 'cancelling' }
  | { readonly type: 'outcome'; readonly outcome: Outcome };

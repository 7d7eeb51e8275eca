import type { Reporter, Supervisor } from '@gunner/core';
import type { Setup } from '../execute/batch';
import type { TestFile } from '../files/discover';
import type { FoundTests } from '../front-ends/find-tests';
import type { ImportLog } from '../graph/import-log';

/** How another process steers a run and hears of it, as watch, bisect and `--repeat` do. */
export interface Driver {
  /** The test files, where they were found ahead of the run. */
  readonly found: FoundTests;
  /** Has the last word on which files run. It may add to the sentences that the user is told. */
  narrow(files: readonly TestFile[], sentences: string[]): readonly TestFile[];
  /** `coveredAll` says, at the end, whether no test of the files was left out by a filter or a stop. */
  reporterFor(files: readonly TestFile[], coveredAll: () => boolean): Reporter;
  readonly signal: AbortSignal;
  /** Takes the place of the user's reporters. */
  readonly supervisor: Supervisor | undefined;
  /** Whether the supervisor's reporters need to know where tests are defined. */
  readonly locations: boolean;
  /** The user has been told what was found already. */
  readonly isRepeat: boolean;
  /** The run cache is left as it is. */
  readonly keepsNoRecord: boolean;
  readonly traces: Setup['traces'] | undefined;
  readonly journal: string | undefined;
  readonly imports: ImportLog | undefined;
}

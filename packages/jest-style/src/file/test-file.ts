import type { Modules } from '@gunner/loader';
import type { Differences, Runner } from './differences';
import type { FileSettings } from './settings';

/** A test of the file, as mocks and snapshots see it. */
export interface TestRecord {
  /** The titles of its suites, outermost first, and then its own. */
  readonly titles: readonly string[];
  /** How its last attempt ended. One that was skipped, left out or cancelled stays `not run`. */
  readonly outcome: 'not run' | 'running' | 'passed' | 'failed';
  /** Whether it is expected to fail: `test.failing` and `test.fails`. */
  readonly failing: boolean;
}

/** One test file while it is loaded and run. Each part of the API is made for one of these. */
export interface TestFile {
  /** Its absolute path. */
  readonly path: string;
  /** The absolute path of its project's root folder. */
  readonly root: string;
  readonly runner: Runner;
  readonly differences: Differences;
  /** Its own copy, which `vi.setConfig`, `jest.setTimeout` and `jest.retryTimes` change. */
  readonly settings: FileSettings;
  /** Its modules. */
  readonly modules: Modules;
  /** Every test that it has defined so far. */
  readonly tests: readonly TestRecord[];
  /** The test whose body or `beforeEach` or `afterEach` hook started the code that is running. */
  currentTest(): TestRecord | undefined;
  /** Calls `listener` before each attempt at a test, ahead of the user's hooks. */
  beforeAttempt(listener: (test: TestRecord) => void): void;
  /** Calls and awaits `cleanUp` when the file has ended, however it did. The last one added is first. */
  onEnd(cleanUp: () => unknown): void;
}

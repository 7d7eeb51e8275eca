import type { HookContext } from '../define/context';
import type { Suite } from '../define/suite';
import type { FileEnd } from '../engine/files';
import type { Counts, ErrorData, TestResult } from '../events/payloads';
import type { Relay, RelaySource } from '../relay/relay';
import type { SuiteRunOptions } from '../select/options';

/** How a run ended. */
export interface RunSummary {
  /** As in `run:end`, and also false when a reporter failed after that. */
  readonly ok: boolean;
  readonly counts: Counts;
  readonly results: TestResult[];
  /** The errors that belong to no test. */
  readonly errors: readonly ErrorData[];
}

/** Says what a task is. */
export interface TaskOptions {
  /** A `start` task does not run once the run has stopped. An `end` task always does. */
  kind: 'start' | 'end';
  /** Names it in errors, as in "The before hook of the configuration". */
  name: string;
  /** Milliseconds. No limit by default. */
  timeout?: number | undefined;
}

/** A test file for `run.files`. */
export interface FileToLoad extends Omit<SuiteRunOptions, 'file'> {
  file: string;
  /** Loads it. The suites that this makes are run. */
  load: () => unknown;
  /** Wait now, and not at the run's end, for work that its tests started, and name what is left open. */
  settle?: boolean | undefined;
  /** With `settle`: also wait for the work that loading it started, which may define more tests. */
  definesLate?: boolean | undefined;
}

/** How a file of `run.files` ended. */
export interface FileResult extends FileEnd {
  readonly loaded: boolean;
  /** How many tests it defined, selected or not. */
  readonly defined: number;
  /** With `settle`: sentences that say who left what open, and how long that was waited for if it was long. */
  readonly leaks: readonly string[];
}

/** A run that is under way. Give it work, then call `end`. */
export interface Run {
  /** Aborted when the run is cancelled, or the process is about to exit. */
  readonly signal: AbortSignal;
  /** Whether it starts no more tests, having been cancelled or having bailed out. */
  readonly stopped: boolean;
  /** Whether this stands for a part of a larger run, as under the `gunner` command. Its reporters are not used then. */
  readonly joined: boolean;

  /**
   * Runs a suite after those given before, and resolves to its results. Tests that are added to
   * it later are run too, until the run ends.
   */
  suite(suite: Suite, options?: SuiteRunOptions): Promise<TestResult[]>;
  /** Calls code outside any suite, under the run's safeguards. Resolves to whether it succeeded. */
  task(fn: (context: HookContext) => unknown, options: TaskOptions): Promise<boolean>;
  /**
   * Calls `load` to load a test file, and runs every suite that the file makes as a part of this
   * run, whether or not the file starts a run itself. Resolves to whether the file loaded.
   */
  load(
    file: string,
    load: () => unknown,
    options?: Omit<SuiteRunOptions, 'file'>,
  ): Promise<boolean>;
  /**
   * As `load`, but loads all the files before it runs the suites that they leave to it. Resolves
   * when the files have ended, with what was deferred to their ends. Not for a joined run.
   */
  files(files: readonly FileToLoad[]): Promise<FileResult[]>;
  /** Opens a way in for events from elsewhere. Push one source's suite at a time. One left unfinished fails the run. */
  relay(source?: RelaySource): Relay;
  /** Fails the run with an error that belongs to no test. */
  error(thrown: unknown, file?: string): void;
  /** Calls `fn` once no more tests are to come: before `run:end`, or in a joined run, before the next file. */
  whenDone(fn: () => unknown): void;
  /** Lets the running test finish, and skips the rest with this reason. */
  stop(reason: string): void;
  /** Waits for its work, emits `run:end` and closes the reports. A replay gives the stored `duration`. */
  end(options?: { duration?: number | undefined }): Promise<RunSummary>;
}

/** A place in a source file. `file` is relative to the run's folder, with `/`; both numbers count from 1. */
export interface SourceLocation {
  readonly file: string;
  readonly line: number;
  readonly column: number;
}

/** What was going on when an error arose. */
export type Phase =
  | 'load'
  | 'start'
  | 'before'
  | 'test'
  | 'teardown'
  | 'after'
  | 'end'
  | 'uncaught'
  | 'reporter'
  | 'run';

/** A thrown value as plain data. */
export interface ErrorData {
  readonly name: string;
  readonly message: string;
  readonly phase: Phase;
  /** The error's own `code`. Those that Gunner raises start with `GUNNER_`. */
  readonly code?: string;
  /** The stack as the runtime prints it, heading included, without Gunner's and Node's own frames. */
  readonly stack?: string;
  readonly location?: SourceLocation;
  /** The line in the test's own file that led to the error, when `location` is another. */
  readonly testLocation?: SourceLocation;
  /** The error's other own properties, such as `status`, each printed on one line. */
  readonly properties?: Readonly<Record<string, string>>;
  /** The compared values, printed over several lines so that they can be diffed. */
  readonly actual?: string;
  readonly expected?: string;
  readonly cause?: ErrorData;
  /** The members of an AggregateError. */
  readonly errors?: readonly ErrorData[];
  /** The thrown value itself. Not enumerable, and absent outside the process that caught it. */
  readonly thrown?: unknown;
}

/** A file or text that a test kept for the reports. It has either `path` or `body`. */
export interface Attachment {
  readonly name: string;
  /** A media type, such as `image/png`. */
  readonly type: string;
  /** Relative to the run's folder, with `/`. */
  readonly path?: string;
  readonly body?: string;
  /** Set when `body` holds bytes and not text. */
  readonly encoding?: 'base64';
}

/** Says which suite an event belongs to. */
export interface SuiteInfo {
  readonly id: string;
  /** Empty for a suite that has no name. */
  readonly title: string;
  /** The titles of the named suites around it, outermost first. */
  readonly path: readonly string[];
  readonly file: string | null;
  /** The id of the suite around it. */
  readonly parent: string | null;
}

/** Says which test an event belongs to. */
export interface TestInfo {
  /** Opaque, unique in a run, and the same from run to run and machine to machine. */
  readonly id: string;
  readonly title: string;
  /** The titles of the named suites and the tests around it, outermost first. */
  readonly path: readonly string[];
  /** Relative to the run's folder, with `/`. */
  readonly file: string | null;
  /** The id of its suite. */
  readonly suite: string;
  /** For a subtest, the id of the test that made it. */
  readonly parent: string | null;
  readonly tags: readonly string[];
}

/** `start` and `end` hooks run once for a suite, `before` and `after` hooks around each test. */
export type HookKind = 'start' | 'before' | 'after' | 'end';

/** Says which hook an event belongs to. */
export interface HookInfo {
  readonly kind: HookKind;
  readonly label: string | null;
  /** The id of the suite that holds the hook. */
  readonly suite: string;
  /** The id of the test that it runs for. */
  readonly test: string | null;
}

/** How a test ended. */
export type TestStatus = 'pass' | 'fail' | 'skip' | 'todo';

/** How many tests ended each way. */
export type Counts = Readonly<Record<TestStatus, number>>;

/** The outcome of one test. */
export interface TestResult {
  readonly id: string;
  readonly title: string;
  readonly path: readonly string[];
  readonly file: string | null;
  readonly status: TestStatus;
  /** Milliseconds, over all attempts and with the test's hooks. */
  readonly duration: number;
  /** 0 for a test that was skipped or is still to do. */
  readonly attempts: number;
  /** The errors of the last attempt. Empty unless the test failed. */
  readonly errors: readonly ErrorData[];
}

/** One part of a run that was split over machines. */
export interface Shard {
  /** Counts from 1. */
  readonly index: number;
  readonly total: number;
  /** A digest of how the files were dealt out: equal for all shards of one split. */
  readonly split: string;
}

/** What hooks have stored, by level and label. Live values, which may hold secrets. */
export interface State {
  readonly '@start': Record<string, unknown>;
  readonly '@every': Record<string, unknown>;
  readonly '@this': Record<string, unknown>;
  /** The suite's results. Only End hooks get them. */
  readonly '@results'?: readonly TestResult[];
}

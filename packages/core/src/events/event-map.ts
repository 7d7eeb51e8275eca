import type {
  Attachment,
  Counts,
  ErrorData,
  HookInfo,
  Shard,
  SourceLocation,
  State,
  SuiteInfo,
  TestInfo,
  TestResult,
} from './payloads';

/** The version of the event format, as `run:start` carries it. */
export const EVENT_FORMAT_VERSION = 1;

/** Every event by name, with its payload. Durations are milliseconds, and `at` is milliseconds since 1970. */
export type EventMap = {
  /** First and once. `startTime` is an ISO 8601 time; `seed` is set when the order is shuffled. */
  'run:start': { version: number; startTime: string; shard: Shard | null; seed: number | null };
  /** Before a suite's Start hooks. A suite with no selected test has no events. */
  'suite:start': {
    suite: SuiteInfo;
    at?: number;
    /** The worker process that runs it, from 1. */
    worker?: number;
    /** In a merged run, the shard that ran it, from 1. */
    shard?: number;
    /** On the first suite of a file: when the file began to load, and how long that took. */
    load?: { at: number; duration: number };
  };
  /** Before a hook is called. */
  'hook:start': { hook: HookInfo; state: State; at?: number };
  /** After a hook has returned and its value is stored. */
  'hook:pass': { hook: HookInfo; state: State; duration: number };
  /** After a hook has failed. The error comes again in `test:fail`, `test:retry` or `run:error`. */
  'hook:fail': { hook: HookInfo; state: State; duration: number; error: ErrorData };
  /** Once for each selected test, skipped ones too, before its hooks. */
  'test:start': {
    test: TestInfo;
    at?: number;
    /** The worker process that runs it, from 1. */
    worker?: number;
    /** Where it is defined, in a run with the option `locations`. */
    location?: SourceLocation;
  };
  /** After attempt number `attempt` (from 1) has failed, when another follows. */
  'test:retry': {
    test: TestInfo;
    attempt: number;
    errors: readonly ErrorData[];
    attachments?: readonly Attachment[];
  };
  /** After a passed test's after hooks. A test marked `failing` has its `expectedFailure`. */
  'test:pass': {
    test: TestInfo;
    duration: number;
    attempts: number;
    errors: readonly ErrorData[];
    state: State;
    expectedFailure?: ErrorData;
    attachments?: readonly Attachment[];
  };
  /** After a failed test's after hooks, with at least one error. */
  'test:fail': {
    test: TestInfo;
    duration: number;
    attempts: number;
    errors: readonly ErrorData[];
    state: State;
    attachments?: readonly Attachment[];
  };
  /** For a test that was marked so, skipped itself, or could not run. */
  'test:skip': { test: TestInfo; reason: string | null; attachments?: readonly Attachment[] };
  /** For a test that is still to be written. */
  'test:todo': { test: TestInfo; reason: string | null; attachments?: readonly Attachment[] };
  /** For each assertion of a front end that reports them. It may come after its test has ended. */
  assertion: {
    test: TestInfo;
    ok: boolean;
    name: string;
    operator: string;
    /** The assertion does not count: it was skipped, or is allowed to fail. */
    directive?: 'skip' | 'todo';
    error?: ErrorData;
  };
  /** For printed text, as it was written. A `comment` is a remark for the report, without a line end. */
  log: { stream: 'stdout' | 'stderr' | 'comment'; text: string; test?: TestInfo };
  /** For an error that fails the run but no test. `test` is set when it came from one that had ended. */
  'run:error': { error: ErrorData; file: string | null; test?: TestInfo };
  /** After a suite's End hooks. `results` covers its nested suites too. */
  'suite:end': { suite: SuiteInfo; state: State; results: readonly TestResult[]; duration: number };
  /** Last and once. `ok` is false exactly when a `test:fail` or a `run:error` came before. */
  'run:end': {
    ok: boolean;
    counts: Counts;
    duration: number;
    /** How many tests `only` left out, if any. */
    leftOutByOnly?: number;
  };
};

/** The name of an event. */
export type EventName = keyof EventMap;

/** An event as it leaves the process: its name in `type`, and no `state`. */
export type StoredEvent = {
  [Name in EventName]: { type: Name } & Omit<EventMap[Name], 'state' | 'results'>;
}[EventName];

/** Listens to one event. A promise that it returns is awaited before the run resolves. */
export type Listener<Name extends EventName> = (payload: EventMap[Name]) => unknown;

/** Listens to every event. Checking the name narrows the payload. */
export type WildcardListener = (
  ...event: { [Name in EventName]: [type: Name, payload: EventMap[Name]] }[EventName]
) => unknown;

/** Where listeners subscribe to a run. */
export interface RunEvents {
  on<Name extends EventName>(type: Name, listener: Listener<Name>): void;
  on(type: '*', listener: WildcardListener): void;
  off<Name extends EventName>(type: Name, listener?: Listener<Name>): void;
  off(type: '*', listener?: WildcardListener): void;
}

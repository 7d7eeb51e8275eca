import { type Rule, rules } from '../define/option-checks';
import type { Shard, TestInfo } from '../events/payloads';
import type { Reporter } from '../report/reporter';
import type { Outline } from '../select/plan';

/** Options for a whole run. */
export interface RunOptions {
  /** One reporter or several, in place of the default. */
  reporter?: Reporter | readonly Reporter[] | undefined;
  /** `false` turns the default reporter off. It is off in an embedded run unless this is `true`. */
  log?: boolean | undefined;
  /** The same as `log`. */
  logs?: boolean | undefined;
  /** Print stack traces. */
  trace?: boolean | undefined;
  /** Milliseconds for each test and hook that sets no limit of its own: 5000 by default, 0 for none. */
  timeout?: number | undefined;
  /** How often to run a failed test again, unless it says so itself. */
  retries?: number | undefined;
  /** How many of a suite's tests may be under way at once, unless it says so itself: 1 by default. */
  concurrency?: number | undefined;
  /** Fail when a timer, server or the like is still open after the tests. Not for an embedded run. */
  failOnLeaks?: boolean | undefined;
  /** Skip the remaining tests after the first failure, or after this many. */
  bail?: boolean | number | undefined;
  /** Run the tests whose path and title, joined by spaces, hold this text or match this pattern. */
  grep?: string | RegExp | undefined;
  /** Run the tests that have one of these tags. `'!slow'` leaves out those tagged `slow`. */
  tags?: string | readonly string[] | undefined;
  /** Cancels the run. */
  signal?: AbortSignal | undefined;
  /** Whether a run with `only` may pass. By default it may, except in CI. */
  allowOnly?: boolean | undefined;
  /** End the process once the reports are written. */
  exit?: boolean | undefined;
  /** `false` embeds the run: it leaves the exit code, process events and standard output alone. */
  standalone?: boolean | undefined;
}

/** Run options, with those that runners and front ends need. */
export interface EngineOptions extends RunOptions {
  /** The reporter to use when `reporter` is not given and `log` is not false. */
  defaultReporter?: Reporter | undefined;
  /** Select tests and report them as skipped, without calling any test or hook. */
  dry?: boolean | undefined;
  /** Whether a run without tests may pass. */
  allowEmpty?: boolean | undefined;
  /** `false` keeps a standalone run from capturing what tests print. */
  capture?: boolean | undefined;
  /**
   * How many milliseconds a standalone run stays open after its last test for the event loop to
   * empty, so that late errors and late tests are in the reports. `Infinity` is allowed.
   */
  linger?: number | undefined;
  /** Put `location` on `test:start`. It costs a stack trace for each test that a loaded file defines. */
  locations?: boolean | undefined;
  /** Shuffles each suite's tests with this seed. */
  seed?: number | undefined;
  /** The part of a split that this run covers, for `run:start`. */
  shard?: Shard | undefined;
  /** The ISO 8601 time for `run:start`, when a stored run is replayed. */
  startTime?: string | undefined;
  /** Lets another process watch over this run, and account for it if it dies. */
  supervisor?: Supervisor | undefined;
}

/** Is told what a run is about to do. */
export interface Supervisor {
  /** Before a top-level suite starts. `later` has those to follow it, whenever there are new ones. */
  planned(outline: Outline, later?: readonly Outline[]): void;
  /** Before users' code is called, or when its limit changes: how long it may take from now, 0 for ever. */
  calling(limit: number): void;
  /** When that code is done. */
  returned(): void;
  /** A concurrent test has started, and its events are held back until earlier tests have ended. */
  started?(test: TestInfo): void;
}

/** @internal */
export const RUN_OPTION_RULES: Record<keyof EngineOptions, Rule> = {
  reporter: rules.reporters,
  log: rules.flag,
  logs: rules.flag,
  trace: rules.flag,
  timeout: rules.time,
  retries: rules.count,
  concurrency: rules.concurrency,
  failOnLeaks: rules.flag,
  locations: rules.flag,
  bail: rules.bail,
  grep: rules.pattern,
  tags: rules.tagFilter,
  signal: rules.signal,
  allowOnly: rules.flag,
  exit: rules.flag,
  standalone: rules.flag,
  defaultReporter: rules.function,
  dry: rules.flag,
  allowEmpty: rules.flag,
  capture: rules.flag,
  linger: rules.time,
  seed: rules.count,
  shard: rules.object,
  startTime: [
    'an ISO 8601 time',
    value => typeof value === 'string' && !Number.isNaN(Date.parse(value)),
  ],
  supervisor: rules.object,
};

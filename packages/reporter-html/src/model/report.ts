// What the reporter hands to the page. Times are milliseconds.
import type { Counts, Shard } from '@gunner/core';

/** How a test ended. `flaky` is a pass after a retry, and `error` is an error outside any test. */
export type Status = 'pass' | 'flaky' | 'fail' | 'error' | 'skip' | 'todo';

/** What a test's history says about it. */
export type Trend = 'newFailure' | 'stillFailing' | 'flaky' | 'slower' | 'fixed';

/** An earlier outcome of a test. `log` is an index into the report's `logs`. */
export type PastResult = readonly [log: number, status: Status, duration: number];

/** A row of the tree. */
export interface Item {
  readonly kind: 'file' | 'suite' | 'test' | 'error';
  /** Names it in links, and is the same from run to run. */
  readonly key: string;
  readonly title: string;
  /** The index of the item around it, or -1. */
  parent: number;
  duration: number;
  /** Absent for files and suites. */
  status?: Status;
  tags?: readonly string[];
  /** The line where a test is defined. */
  line?: number;
  /** The start of its first error. */
  headline?: string;
  /** The number of its `Details`, if it has any. */
  details?: number;
  /** Oldest first. */
  history?: readonly PastResult[];
  trends?: readonly Trend[];
}

/** A stretch of the timeline, counted from the start of its run or shard. */
export type Span = readonly [
  kind: 'load' | 'suite' | 'hook' | 'test',
  item: number,
  start: number,
  duration: number,
  hook?: string,
];

/** What one process did. */
export interface Lane {
  readonly name: string;
  readonly spans: readonly Span[];
}

/** All calls of one hook. */
export interface HookTotal {
  readonly name: string;
  /** The suite or file that it ran for. */
  readonly item: number;
  readonly calls: number;
  /** Whether any call failed. */
  readonly failed: boolean;
  readonly duration: number;
}

export interface Report {
  readonly ok: boolean;
  readonly counts: Counts;
  readonly leftOutByOnly: number;
  readonly duration: number;
  readonly startTime: string;
  readonly shard: Shard | null;
  readonly seed: number | null;
  /** The name of the run's folder. */
  readonly project: string;
  /** Each item comes after its parent, and before its parent's next sibling. */
  readonly items: readonly Item[];
  /** The number of the `Details` with what was printed outside any suite. */
  readonly outsideOutput: number | undefined;
  readonly lanes: readonly Lane[];
  /** How many of the shortest hook calls the lanes leave out. */
  readonly hooksLeftOut: number;
  readonly slowestHooks: readonly HookTotal[];
  /** When each earlier log started. Absent when no history was asked for. */
  readonly logs: readonly string[] | undefined;
  /** What went wrong in making the report. */
  readonly notices: readonly string[];
}

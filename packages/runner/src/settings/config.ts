import type { HookContext, Reporter } from '@gunner/core';
import type { CoverageSettings, Isolation } from '@gunner/front-end';

type OneOrMore<T> = T | readonly T[];

/** A hook for the whole run. It runs once, in the command's own process, without a time limit. */
export type RunHook = (context: HookContext) => unknown;

/** The key `coverage`. Globs and folders are relative to the current folder. */
export interface CoverageConfig {
  /** Measure without `--coverage`. */
  enabled?: boolean | undefined;
  /** The files to measure, whether or not a test loads them. By default, those that tests load. */
  include?: OneOrMore<string> | undefined;
  /** The files to leave out. */
  exclude?: OneOrMore<string> | undefined;
  /** Where the reports go: `coverage` by default. */
  directory?: string | undefined;
  /** Names of Istanbul's reports: `text`, `lcovonly` and `html` by default. */
  reporters?: OneOrMore<string> | undefined;
  /** What the run must reach to pass, as in `{ lines: 90 }`. */
  thresholds?: OneOrMore<NonNullable<CoverageSettings['thresholds']>[number]> | undefined;
}

/** What `gunner.config.ts` exports. A flag wins over its key. Paths are relative to the current folder. */
export interface Config {
  /** Files, folders and globs to run. One that starts with `!` leaves files out. */
  files?: OneOrMore<string> | undefined;
  /** Files, folders and globs to leave out. */
  ignore?: OneOrMore<string> | undefined;
  /** Chooses among the files found. It gets each path relative to the current folder, with `/`. */
  filter?: ((file: string) => boolean) | undefined;
  /** Reporters, or their names as `--reporter` takes them: `name` or `name=file`. */
  reporter?: OneOrMore<string | Reporter> | undefined;
  /** Run the tests whose name holds this text, or matches it as a regular expression. */
  grep?: string | RegExp | undefined;
  /** Run the tests that have one of these tags. `'!slow'` leaves out those tagged `slow`. */
  tag?: OneOrMore<string> | undefined;
  /** The same as `tag`. */
  tags?: OneOrMore<string> | undefined;
  /** Stop after the first failure, or after this many. */
  bail?: boolean | number | undefined;
  /** Milliseconds for each test and hook that sets no limit of its own. 0 for none. */
  timeout?: number | undefined;
  /** How often to run a failed test again. */
  retries?: number | undefined;
  /** Print stack traces. */
  trace?: boolean | undefined;
  /** Let a run with `only` pass on a CI system. */
  allowOnly?: boolean | undefined;
  /** Print the tests without running them. */
  list?: boolean | undefined;
  /** Run files and tests in a random order, or in that of this seed. */
  shuffle?: boolean | number | undefined;
  /** As `shuffle`, but each file's tests keep their order. */
  shuffleFiles?: boolean | number | undefined;
  /** Run only what failed last time. */
  failed?: boolean | undefined;
  /** Run only the test files that uncommitted changes can affect, or those since this git ref. */
  changed?: boolean | string | undefined;
  /** Run the tests this many times, and report how often each failed. */
  repeat?: number | undefined;
  /** Let a run without tests pass. */
  passWithNoTests?: boolean | undefined;
  /** Modules to `require` before the test files, in each process. */
  require?: OneOrMore<string> | undefined;
  /** Modules to `import` before the test files, in each process. */
  import?: OneOrMore<string> | undefined;
  /** How many worker processes to spread the files over. */
  jobs?: number | 'auto' | undefined;
  /** What each file gets of its own: a level, or levels by glob, of which the last that matches holds. `true` is `'process'`. */
  isolate?: boolean | Isolation | Readonly<Record<string, Isolation>> | undefined;
  /** The test API of all files: a built-in name such as `'jest'`, a package or a path. */
  api?: string | undefined;
  /** How many of a suite's tests may be under way at once, where the suite does not say. */
  concurrency?: number | undefined;
  /** Fail the run when a test leaves a timer, a server or the like open. */
  failOnLeaks?: boolean | undefined;
  /** Write the snapshots that are new or differ, and remove obsolete ones. */
  update?: boolean | undefined;
  /** Measure coverage, or say how to when `--coverage` is given. */
  coverage?: boolean | CoverageConfig | undefined;
  /** Event logs of earlier runs, for the HTML report to compare with. */
  history?: OneOrMore<string> | undefined;
  /** Run one part of the files: `'2/5'`, or `'auto'` to ask the CI system. */
  shard?: string | undefined;
  /** Event logs of an earlier run, to balance the shards by time. */
  timings?: OneOrMore<string> | undefined;
  /** Run again what a change affects. */
  watch?: boolean | undefined;
  /** Runs before the first file loads. If it fails, no file does. */
  before?: OneOrMore<RunHook> | undefined;
  /** Runs after the last file, whatever happened. */
  after?: OneOrMore<RunHook> | undefined;
}

/** Gives a configuration its type. */
export function defineConfig(config: Config): Config {
  return config;
}

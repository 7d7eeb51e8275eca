import type { HookContext } from '@gunner/core';

/** What a test file has of its own: nothing, its modules and globals, or a process. */
export type Isolation = 'none' | 'modules' | 'process';

/** What the user set by Gunner's own flags and configuration. These win over the runner's. */
export interface CommandOptions {
  readonly timeout?: number | undefined;
  readonly retries?: number | undefined;
  readonly concurrency?: number | undefined;
  /** Whether tests are chosen by `--grep`. The engine applies it. */
  readonly grep: boolean;
  /** Whether snapshots are to be updated. */
  readonly update: boolean;
  /** Whether this is a CI system. */
  readonly ci: boolean;
}

/** A runner's coverage settings, in Gunner's terms. Globs and folders are relative to the project's root. */
export interface CoverageSettings {
  /** Whether the runner would measure coverage without a flag. */
  readonly enabled?: boolean | undefined;
  readonly include?: readonly string[] | undefined;
  readonly exclude?: readonly string[] | undefined;
  /** Regular expressions for absolute paths to leave out. */
  readonly excludePatterns?: readonly string[] | undefined;
  readonly directory?: string | undefined;
  /** Names of Istanbul's reports. */
  readonly reporters?: readonly string[] | undefined;
  /** A percentage to reach, or when negative, how many may stay uncovered. */
  readonly thresholds?:
    | readonly {
        /** A glob or folder. Without it, the threshold is for all files. */
        readonly files?: string | undefined;
        /** Globs or folders that it is not for. */
        readonly except?: readonly string[] | undefined;
        /** Whether each file must reach it, and not only their sum. */
        readonly perFile?: boolean | undefined;
        readonly lines?: number | undefined;
        readonly statements?: number | undefined;
        readonly functions?: number | undefined;
        readonly branches?: number | undefined;
      }[]
    | undefined;
}

/** Test files that share one configuration of their runner. */
export interface Project<Settings = unknown> {
  /** Tells it from the other projects of its package. */
  readonly name?: string | undefined;
  /** Its folder, as an absolute path. */
  readonly root: string;
  /** The files that its runner would run, in that order, as absolute paths. */
  readonly files: readonly string[];
  /** What `load` needs to know. It may go to another process, so it must survive JSON. */
  readonly settings: Settings;
  /** `false` where the runner is configured to define no globals. */
  readonly globals?: boolean | undefined;
  /** In place of the front end's own level. */
  readonly isolate?: Isolation | undefined;
  /** The most processes to run it in. `auto` leaves that to the command. The default is 1. */
  readonly jobs?: number | 'auto' | undefined;
  /** All its files are loaded before any test runs, unless each is isolated. */
  readonly loadTogether?: boolean | undefined;
  /** Flags for Node. Its files then run in processes of their own. */
  readonly nodeOptions?: readonly string[] | undefined;
  readonly bail?: boolean | number | undefined;
  readonly passWithNoTests?: boolean | undefined;
  readonly allowOnly?: boolean | undefined;
  readonly coverage?: CoverageSettings | undefined;
  /**
   * Runs once in the command's process, before any test file. Workers start after it, so they see
   * what it puts in `process.env` and in `settings`. If it fails, no file runs.
   */
  setUp?(context: HookContext): unknown;
  /** Runs once after the last file if `setUp` was called, whatever happened. */
  tearDown?(context: HookContext): unknown;
}

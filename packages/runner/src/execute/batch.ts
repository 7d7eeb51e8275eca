import type { Counts, CoverageSetup } from '@gunner/coverage';
import type { CommandOptions, Isolation } from '@gunner/front-end';
import type { TestFile } from '../files/discover';
import type { Sighting } from '../graph/import-log';
import type { Inspection } from '../inspector/inspector';
import type { Preload } from './preload';

/** What a process that runs tests needs to know of a front end's project. It survives JSON. */
export interface ProjectSetup {
  /** The front end, as `--api` names it. */
  readonly api: string;
  readonly root: string;
  /** The folder that its files run in: that of its package. */
  readonly cwd: string;
  readonly settings: unknown;
}

/** What is the same for all the files of a run. */
export interface Setup {
  readonly cwd: string;
  readonly preloads: readonly Preload[];
  readonly projects: readonly ProjectSetup[];
  readonly command: CommandOptions;
  readonly coverage: CoverageSetup | undefined;
  /** The front end that `--api` names. */
  readonly api: string | undefined;
  readonly inspection: Inspection | undefined;
  /** Whose imports to note: those of no file, those that cost nothing to see, or all. */
  readonly traces: 'none' | 'cheap' | 'all';
  /** In a watched run: the file in which each process notes what it imports and writes. */
  readonly journal: string | undefined;
}

export interface BatchFile extends TestFile {
  /** See `FileContext.title`. */
  readonly title?: string | undefined;
  /** It is loaded for its hooks and its `only` marks. Another process runs its tests. */
  readonly loadOnly?: boolean | undefined;
}

/** Files that are loaded, and then run, in one go. Usually there is one. */
export interface Batch {
  readonly files: readonly BatchFile[];
  readonly isolation: Isolation;
  /** An index into the setup's projects. Files that only have to be loaded have none. */
  readonly project?: number | undefined;
}

/** What the command wants to know of a batch, beyond its events. */
export interface BatchResult {
  /** The files that loaded, and defined no test. */
  readonly empty: readonly string[];
  /** The files that failed to load. */
  readonly broken: readonly string[];
  readonly notices: readonly string[];
  readonly sightings: readonly Sighting[];
  /** The process could not be put back as it was, or has grown large, so it should get no more files. */
  readonly isSpent: boolean;
}

/** Hears from the processes that run tests. */
export interface BatchListener {
  ended(result: BatchResult): void;
  /** Once for each process, under `--coverage`. */
  counted(counts: Counts): void;
}

export const filesToRun = (batches: readonly Batch[]): BatchFile[] =>
  batches.flatMap(({ files }) => files.filter(file => !file.loadOnly));

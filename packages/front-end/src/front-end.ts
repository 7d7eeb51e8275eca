import type { OutlinedImport } from '@gunner/loader';
import type { FileContext } from './file-context';
import type { CommandOptions, Isolation, Project } from './project';

/** A folder with a package.json, or the current folder where there is none. */
export interface Package {
  /** The folder, as an absolute path. */
  readonly root: string;
  readonly manifest: Readonly<Record<string, unknown>>;
  /** The names of what is in the folder. */
  readonly entries: readonly string[];
  /** Its `test` script, or an empty text. */
  readonly testScript: string;
  /** Whether the manifest names this package among its dependencies of any kind. */
  dependsOn(name: string): boolean;
}

/** How a package shows that it uses a runner. A configuration counts for more than a dependency. */
export type Usage = 'configures' | 'depends';

/** What a front end is given to read its runner's configuration. */
export interface ConfigureContext {
  readonly package: Package;
  readonly options: CommandOptions;
  /** Tells the user something that does not stop the run, such as a check that is left out. */
  notice(text: string): void;
}

/**
 * A test API as a plug-in of the `gunner` command: the default export of a package's `plugin` entry.
 * Every run loads it, so it should load the rest of its package only in `configure` and `load`.
 */
export interface FrontEnd<Settings = unknown> {
  /** As `--api` takes it. */
  readonly name: string;
  /** The runner's name in messages. */
  readonly title?: string | undefined;
  /** A file that imports one of these is its own. */
  readonly imports?: readonly string[] | undefined;
  /** The globals that define tests. A file that uses one is its own in a package that uses the runner. */
  readonly globals?: readonly string[] | undefined;
  /** The default is `none`. */
  readonly isolate?: Isolation | undefined;
  /**
   * Its runner gives each file a process. So the work that loading a file started is waited for, since
   * it may define tests, and a process is replaced if a package has taken over its `fetch`.
   */
  readonly expectsProcess?: boolean | undefined;
  /** Modules that every file gets in place of an installed one: their exports by specifier. */
  readonly standIns?: Readonly<Record<string, () => unknown>> | undefined;

  /** Returns false for an import of one of `imports` that does not make a file its own. */
  claims?(imported: OutlinedImport): boolean;
  /** Whether a package uses the runner. It should read no file. */
  detect?(pkg: Package): Usage | undefined;
  /**
   * Reads the runner's configuration, in the command's process, for each package that uses the runner
   * or has a file that imports it. Gives at least one project, and throws a `ConfigError` to refuse.
   */
  configure?(
    context: ConfigureContext,
  ): readonly Project<Settings>[] | Promise<readonly Project<Settings>[]>;
  /**
   * Prepares for a test file and loads it, by `file.load()`. The suites that are made meanwhile are
   * run by the command. Without it, the file is only loaded.
   */
  load?(file: FileContext<Settings>): unknown;
}

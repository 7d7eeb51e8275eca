import type { Run } from '@gunner/core';
import type { Modules, ModulesOptions, Provider } from '@gunner/loader';
import type { CommandOptions, Isolation } from './project';

/** One test file, in the process that runs it. All that is set up through it ends with the file. */
export interface FileContext<Settings = unknown> {
  /** The test file, as an absolute path. */
  readonly path: string;
  /** The folder of its project. */
  readonly root: string;
  /** Its project's settings: one object for all the project's files in this process. */
  readonly settings: Settings;
  /** For a file that is in several projects, the name of this one, to title its suite with. Else empty. */
  readonly title: string;
  readonly isolation: Isolation;
  readonly options: CommandOptions;
  /** The run that the file is a part of. */
  readonly run: Run;
  /** One object for the files that are loaded together, to keep what they share under. */
  readonly batch: object;

  /** Gives the file's code this module in place of an installed one. Call it before loading anything. */
  provide(specifier: string, provider: Provider): void;
  /** Defines global variables. */
  defineGlobals(globals: Readonly<Record<string, unknown>>): void;
  /** Gives the file modules of its own, whatever its level of isolation. Call it before loading anything. */
  useModules(options: ModulesOptions): Modules;
  /** Loads the test file, or a set-up file by its absolute path. Gives a promise if it has to wait. */
  load(path?: string): Promise<void> | undefined;
  /** Loads a module by its absolute path, and resolves to its exports. */
  import(path: string): Promise<unknown>;
  /** Calls `fn` when the file's tests and their late work are over, the last one added first. A throw fails the run. */
  onEnd(fn: () => unknown): void;
  /** Tells the user something that does not fail the run. The same text is shown once. */
  notice(text: string): void;
}

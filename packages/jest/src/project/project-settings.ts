import type { FileSettings, Runner } from '@gunner/jest-style';
import type { ModuleSettings } from '../modules/module-settings';

/** All that a process needs to run the files of one Jest project. Plain JSON data. */
export interface ProjectSettings {
  readonly runner: Runner;
  readonly file: FileSettings;
  readonly modules: ModuleSettings;
  /** The path of the module that says where snapshots are kept. */
  readonly snapshotResolver: string | undefined;
  /** With Jest's ES modules turned on, the further extensions that count as such. */
  readonly nativeExtensions: readonly string[] | undefined;
}

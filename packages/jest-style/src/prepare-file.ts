import type { Modules } from '@gunner/loader';
import { setUpEnvironment } from './environments';
import { FileExpect } from './expect';
import type { Runner } from './file/differences';
import { keepEmittedErrorsInFile } from './file/emitted-errors';
import { OpenFile } from './file/open-file';
import type { FileSettings } from './file/settings';
import { isCallback } from './file/values';
import { createJest, createVi } from './mocks';
import { createSnapshots } from './snapshots';
import { Collector, createTestApi } from './tests';

/** A test file, and what its front end has found out about it. */
export interface FileOptions {
  /** Its absolute path. */
  readonly path: string;
  /** The absolute path of its project's root folder. */
  readonly root: string;
  /** The title of its suite. By default it has none. */
  readonly title?: string | undefined;
  readonly runner: Runner;
  readonly settings: FileSettings;
  /** The set of modules to load it in. It should provide `api` under the runner's module name. */
  readonly modules: Modules;
  /** Further members of the API. They do not become globals. */
  readonly extras?: Readonly<Record<string, unknown>> | undefined;
}

/** A test file of Jest's or Vitest's. */
export interface PreparedFile {
  /** What `@jest/globals` or `vitest` exports to it. `load` fills it in. */
  readonly api: Readonly<Record<string, unknown>>;
  /** Sets up its environment, runs its set-up files and itself, and gives its tests to the run. */
  load(): Promise<void>;
  /** Undoes all of that. Call it when the file's tests have ended, also if `load` has failed. */
  end(): Promise<void>;
}

function defineGlobals(file: OpenFile, values: Readonly<Record<string, unknown>>): void {
  for (const name of Object.keys(values)) {
    const before = Object.getOwnPropertyDescriptor(globalThis, name);
    const attributes = { writable: true, enumerable: true, configurable: true };
    Object.defineProperty(globalThis, name, { value: values[name], ...attributes });
    file.onEnd(() =>
      before
        ? Object.defineProperty(globalThis, name, before)
        : Reflect.deleteProperty(globalThis, name),
    );
  }
}

/** Both runners raise the limit, since matchers and mocks put many frames above the test's own. */
function deepenStacks(file: OpenFile): void {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 100;
  file.onEnd(() => Reflect.set(Error, 'stackTraceLimit', stackTraceLimit));
}

/** Makes the API of Jest or Vitest for one test file. */
export function prepareFile(options: FileOptions): PreparedFile {
  const { path, root, runner, modules, extras } = options;
  const file = new OpenFile(path, root, runner, { ...options.settings }, modules);
  const { settings, differences } = file;
  const api: Record<string, unknown> = {};

  async function load(): Promise<void> {
    deepenStacks(file);
    if (differences.hasOwnProcess) keepEmittedErrorsInFile(file);
    await setUpEnvironment(file);
    const vi = differences.mockObject === 'vi' ? createVi(file) : undefined;
    Object.assign(api, vi ? { vi, vitest: vi } : { jest: createJest(file) });
    if (settings.globals) defineGlobals(file, api);
    for (const setupFile of settings.earlySetupFiles ?? []) {
      await modules.run(setupFile);
      // Jest calls and awaits the function that such a file exports.
      const exported = /\.m[jt]s$/.test(setupFile) ? undefined : modules.require(setupFile);
      if (differences.callsEarlySetupExport && isCallback(exported)) await exported();
    }

    const expect = new FileExpect(file, await createSnapshots(file), vi);
    const collector = new Collector(file, expect, options.title);
    const rest = { ...createTestApi(collector), ...expect.exports() };
    Object.assign(api, rest, extras);
    if (settings.globals) defineGlobals(file, rest);
    for (const setupFile of settings.setupFiles ?? []) await modules.run(setupFile);
    await modules.run(path);
    await collector.finish();
  }

  return { api, load, end: () => file.end() };
}

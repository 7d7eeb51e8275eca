import { isAbsolute } from 'node:path';
import { loadConfig } from '@gunner/loader';
import type { TestFile } from '../file/test-file';
import type { Choice } from './choice';
import type { GlobalChanges } from './global-changes';
import { separatingTimers } from './jsdom-timers';
import { adoptJsdomWindow } from './jsdom-window';
import { findInProject } from './libraries';
import { adoptWindow, languageGlobals } from './window-globals';

type Place = Pick<TestFile, 'path' | 'root' | 'runner'>;

/** An object of one of Jest's environment classes. */
interface JestEnvironment {
  readonly global: object;
  setup?(): unknown;
  teardown?(): unknown;
  getVmContext?(): object | null;
  exportConditions?(): string[];
  readonly handleTestEvent?: unknown;
}

const loaded = new Map<string, Promise<Record<string, unknown>>>();

/** The default export of a custom environment's module. It is loaded once for the process. */
async function load(file: Place, name: string): Promise<unknown> {
  const prefixed = `${file.runner.name}-environment-${name}`;
  const names = isAbsolute(name) || name.startsWith('.') ? [name] : [prefixed, name];
  const entry = findInProject(
    file,
    names.map(each => [each]),
  );
  if (!entry) {
    throw new Error(
      `The test environment "${name}" was not found from ${file.root}. Gunner has node, jsdom and happy-dom. Any other must be a file or an installed package, such as ${prefixed}.`,
    );
  }
  const module =
    loaded.get(entry) ?? separatingTimers(() => loadConfig(entry, { interop: 'babel' }));
  loaded.set(entry, module);
  const exported = (await module).default;
  return Object(exported).default ?? exported;
}

/** Makes an object of a Jest environment's class, without setting it up. */
export async function construct(file: Place, choice: Choice): Promise<JestEnvironment> {
  const Environment = await load(file, choice.name);
  if (typeof Environment !== 'function') {
    throw new TypeError(`The test environment "${choice.name}" must export a class.`);
  }
  const projectConfig = {
    rootDir: file.root,
    globals: {},
    fakeTimers: {},
    testEnvironmentOptions: choice.options,
    testURL: choice.options.url ?? 'http://localhost/',
  };
  const globalConfig = { rootDir: file.root };
  const config = file.runner.major < 28 ? projectConfig : { projectConfig, globalConfig };
  const context = { console, docblockPragmas: choice.pragmas, testPath: file.path };
  // Jest's own classes require jsdom only when the first object is made.
  const environment: JestEnvironment = await separatingTimers(async () =>
    Reflect.construct(Environment, [config, context]),
  );
  if (environment.handleTestEvent) {
    throw new Error(
      `The test environment "${choice.name}" has handleTestEvent, which Gunner does not call. Move that work to hooks in setupFilesAfterEnv, or to a reporter.`,
    );
  }
  return environment;
}

/** Runs a Jest environment, and shows the tests what it puts on its own `global`. */
export async function setUpClass(file: TestFile, choice: Choice, changes: GlobalChanges) {
  const environment = await construct(file, choice);
  const { global } = environment;
  const before = Object.getOwnPropertyDescriptors(global);
  await environment.setup?.();
  file.onEnd(() => environment.teardown?.());

  const page = { window: global, context: environment.getVmContext?.() ?? undefined };
  if ('happyDOM' in global) return adoptWindow(file, page, changes, []);
  if ('document' in global && 'DOMException' in global) {
    return adoptJsdomWindow(file, page, changes);
  }
  for (const [key, { value, enumerable }] of Object.entries(
    Object.getOwnPropertyDescriptors(global),
  )) {
    const isOwn = !(key in globalThis) || value !== before[key]?.value;
    if (!isOwn || languageGlobals().includes(key)) continue;
    changes.define(key, {
      enumerable: enumerable === true,
      get: () => Reflect.get(global, key),
      set: next => Reflect.set(global, key, next),
    });
  }
}

/** Runs a Vitest environment, which fills the global object itself. */
export async function setUpObject(file: TestFile, choice: Choice): Promise<void> {
  const environment = Object(await load(file, choice.name));
  if (typeof environment.setup !== 'function') {
    throw new TypeError(
      `The test environment "${choice.name}" must export an object with setup(). Gunner does not call setupVM().`,
    );
  }
  const running = await environment.setup(globalThis, choice.allOptions);
  file.onEnd(() => running?.teardown?.(globalThis));
}

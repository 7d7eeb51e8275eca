import { resolve } from 'node:path';
import { deserialize } from 'node:v8';
import type { FileContext } from '@gunner/front-end';
import { environmentOf, type FileSettings, hoistingOf, prepareFile } from '@gunner/jest-style';
import type { CompileOptions, ModulesOptions } from '@gunner/loader';
import { expectTypeOf } from 'expect-type';
import picomatch from 'picomatch';
import { configModules } from '../config/read-file';
import { listOf } from '../config/section';
import type { Settings } from './configure';
import { fileSettingsOf } from './file-settings';
import { moduleOptionsOf } from './module-options';
import { explainListenedErrors, makeExitThrow } from './process-rules';
import { type Configuration, readProject } from './read-project';
import { definitionsOf, metaEnv, setVitestVariables } from './variables';

/** What is the same for all the files of a project. */
interface Shared {
  readonly configuration: Configuration;
  readonly settings: FileSettings;
  readonly compile: CompileOptions;
  readonly provide: ModulesOptions['provide'];
}

const projects = new WeakMap<Settings, Shared>();

async function sharedBy({ origin, top }: Settings): Promise<Shared> {
  const configuration = await readProject(origin);
  const hoist = hoistingOf({ name: 'vitest', major: origin.major });
  return {
    configuration,
    settings: fileSettingsOf(configuration, await readProject(top)),
    compile: { ...moduleOptionsOf(configuration, true).compile, hoist },
    provide: configModules(configuration.root, origin.major),
  };
}

function matchedEnvironment({ test, root }: Configuration, path: string): string | undefined {
  const matches = ([glob]: unknown[]): boolean =>
    picomatch.isMatch(
      path.replaceAll('\\', '/'),
      String(glob).startsWith('**')
        ? String(glob)
        : resolve(root, String(glob)).replaceAll('\\', '/'),
      { dot: true },
    );
  const pair = listOf(test.get('environmentMatchGlobs')).map(listOf).find(matches);
  return pair && String(pair[1]);
}

/** They do nothing at run time. */
const TYPE_CHECKS = { expectTypeOf, assertType(): void {} };

/** What `vitest` exports besides tests, `expect` and `vi`. */
function extrasOf(provided: Record<string, unknown>): Record<string, unknown> {
  return {
    ...TYPE_CHECKS,
    inject: (key: string) => provided[key],
    bench(): never {
      throw new Error('Gunner does not run benchmarks. Run this file with `vitest bench`.');
    },
  };
}

/** Prepares for a test file of Vitest's, and loads it. */
export async function loadFile(file: FileContext<Settings>): Promise<void> {
  const { path, options } = file;
  const shared = projects.get(file.settings) ?? (await sharedBy(file.settings));
  projects.set(file.settings, shared);
  const { configuration } = shared;
  const runner = { name: 'vitest', major: configuration.origin.major } as const;
  const provided = deserialize(Buffer.from(file.settings.provided, 'base64'));
  const settings: FileSettings = {
    ...shared.settings,
    environment: matchedEnvironment(configuration, path) ?? shared.settings.environment,
    projectName: file.settings.name,
    provided,
    testTimeout: options.timeout ?? shared.settings.testTimeout,
    retries: options.retries ?? shared.settings.retries,
    maxConcurrency: options.concurrency ?? shared.settings.maxConcurrency,
    updateSnapshots: options.update
      ? 'all'
      : (shared.settings.updateSnapshots ?? (options.ci ? 'none' : 'new')),
  };

  const ssr = !['jsdom', 'happy-dom'].includes(environmentOf(path, runner, settings));
  file.onEnd(setVitestVariables(configuration, ssr));
  file.onEnd(makeExitThrow());
  file.onEnd(explainListenedErrors());
  file.defineGlobals(definitionsOf(configuration.config).globals);
  if (settings.globals) file.defineGlobals(TYPE_CHECKS);
  const api = (): unknown => prepared.api;
  const modules = file.useModules({
    ...moduleOptionsOf(configuration, ssr),
    compile: shared.compile,
    share: file.isolation !== 'process',
    provide: { ...shared.provide, vitest: api, 'gunner/vitest': api, '@gunner/vitest': api },
    meta: id => ({ env: metaEnv, vitest: id === path ? prepared.api : undefined }),
  });
  const { root, title } = file;
  const prepared = prepareFile({
    path,
    root,
    title,
    runner,
    settings,
    modules,
    extras: extrasOf(provided),
  });
  file.onEnd(prepared.end);
  await prepared.load();
}

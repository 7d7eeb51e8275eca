import { join, resolve } from 'node:path';
import { ConfigError } from '@gunner/front-end';
import type { FileSettings } from '@gunner/jest-style';
import { resolveModule } from '@gunner/loader';
import { configDefaults } from '../config/defaults';
import { isObject, listOf } from '../config/section';
import { moduleOptionsOf } from './module-options';
import type { Configuration } from './read-project';

/** The files that a setting such as `setupFiles` names: paths from the root, or packages. */
export function modulesNamed(configuration: Configuration, key: string): string[] {
  const { root, test } = configuration;
  const from = join(root, 'package.json');
  return (test.texts(key) ?? []).map(name => {
    const options = { ...moduleOptionsOf(configuration, true).resolve, kind: 'import' } as const;
    const found =
      resolveModule(resolve(root, name), from, options) ?? resolveModule(name, from, options);
    if (found) return found;
    throw new ConfigError(`${test.name(key)} names ${name}, which was not found from ${root}.`);
  });
}

function snapshotPathOf({ test, root }: Configuration): FileSettings['snapshotPath'] {
  const given = test.get('resolveSnapshotPath');
  if (given === undefined) return undefined;
  if (typeof given !== 'function') throw test.wrong('resolveSnapshotPath', 'a function');
  return path => resolve(root, given(path, '.snap', { config: { ...test.values, root } }));
}

function namePatternOf({ test }: Configuration): RegExp | undefined {
  const given = test.get('testNamePattern');
  try {
    return given
      ? new RegExp(
          given instanceof RegExp ? given.source : String(given),
          Object(given).flags?.replace(/[gy]/g, ''),
        )
      : undefined;
  } catch {
    throw test.wrong('testNamePattern', 'a regular expression');
  }
}

/** What a project says about each of its test files. `top` is the configuration that lists it, or itself. */
export function fileSettingsOf(configuration: Configuration, top: Configuration): FileSettings {
  const { test, origin } = configuration;
  const defaults = configDefaults(origin.major);
  const retry = test.get('retry');
  return {
    globals: test.flag('globals') ?? false,
    setupFiles: modulesNamed(configuration, 'setupFiles'),
    environment: test.text('environment'),
    environmentOptions: test.object('environmentOptions'),
    testTimeout: test.number('testTimeout'),
    hookTimeout: test.number('hookTimeout'),
    retries: isObject(retry) ? undefined : test.number('retry'),
    testOptions: { ...(isObject(retry) && { retry }), repeats: test.number('repeats') ?? 0 },
    maxConcurrency: test.number('maxConcurrency') || undefined,
    concurrent: test.flag('sequence.concurrent'),
    hookOrder: test.oneOf('sequence.hooks', ['stack', 'list', 'parallel']),
    namePattern: namePatternOf(configuration) ?? namePatternOf(top),
    tags: [...listOf(test.get('tags')), ...listOf(top.test.get('tags'))].map(tag => Object(tag)),
    strictTags: test.flag('strictTags') ?? origin.major >= 4,
    allowEmptySuites: top.test.flag('passWithNoTests'),
    titleValueLength:
      test.number('taskTitleValueFormatTruncate') ?? test.number('chaiConfig.truncateThreshold'),
    chai: test.object('chaiConfig'),
    requireAssertions: test.flag('expect.requireAssertions'),
    poll: test.object('expect.poll'),
    clearMocks: test.flag('clearMocks') ?? defaults.clearMocks,
    resetMocks: test.flag('mockReset'),
    restoreMocks: test.flag('restoreMocks'),
    unstubEnvs: test.flag('unstubEnvs'),
    unstubGlobals: test.flag('unstubGlobals'),
    fakeTimers: test.object('fakeTimers'),
    snapshotFormat: top.test.object('snapshotFormat') ?? test.object('snapshotFormat'),
    snapshotSerializers: modulesNamed(configuration, 'snapshotSerializers'),
    snapshotPath: snapshotPathOf(top),
    updateSnapshots:
      top.test.get('update') === true
        ? 'all'
        : top.test.get('update')
          ? top.test.oneOf('update', ['all', 'new', 'none'])
          : undefined,
  };
}

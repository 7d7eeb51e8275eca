import { isAbsolute } from 'node:path';
import type { FileSettings } from '@gunner/jest-style';
import type { Fields, Options } from '../config/options';
import { findModule, moduleNamed } from '../config/packages';

/** Jest 27 has the one option `timers`, where later versions have `fakeTimers`. */
function fakeTimersOf(options: Options): Fields | undefined {
  const timers = options.text('timers') ?? 'real';
  if (timers === 'real') return options.object('fakeTimers');
  return { enableGlobally: true, ...(timers === 'legacy' && { legacyFakeTimers: true }) };
}

/** A wrong name stops the run here, and does not fail each file in turn. */
function environmentOf(options: Options): string | undefined {
  const given = options.text('testEnvironment');
  if (
    !given ||
    /^(?:(?:jest-environment-)?(?:node|jsdom)|(?:@happy-dom\/jest-environment|happy-dom))$/.test(
      given,
    )
  ) {
    return given;
  }
  const name = options.rooted(given);
  const isPath = name.startsWith('.') || isAbsolute(name);
  const prefixed = isPath ? undefined : findModule(options.root, `jest-environment-${name}`);
  return prefixed ?? moduleNamed(options, 'testEnvironment', given);
}

/** What a project's options say about each of its test files. `outer` are those of the whole run. */
export function fileSettingsOf(options: Options, outer: Options): FileSettings {
  const modules = (key: string) => options.texts(key)?.map(name => moduleNamed(options, key, name));
  const url = options.text('testURL');
  const updates = outer.flag('updateSnapshot') ? 'all' : outer.flag('ci') ? 'none' : undefined;
  return {
    globals: options.flag('injectGlobals') ?? true,
    earlySetupFiles: modules('setupFiles'),
    setupFiles: modules('setupFilesAfterEnv'),
    environment: environmentOf(options),
    environmentOptions: { ...(url && { url }), ...options.object('testEnvironmentOptions') },
    testTimeout: options.number('testTimeout') ?? outer.number('testTimeout'),
    maxConcurrency: options.number('maxConcurrency') ?? outer.number('maxConcurrency'),
    clearMocks: options.flag('clearMocks'),
    resetMocks: options.flag('resetMocks'),
    restoreMocks: options.flag('restoreMocks'),
    resetModules: options.flag('resetModules'),
    automock: options.flag('automock'),
    fakeTimers: fakeTimersOf(options),
    snapshotFormat: options.object('snapshotFormat'),
    snapshotSerializers: modules('snapshotSerializers'),
    updateSnapshots: updates,
  };
}

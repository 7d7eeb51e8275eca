import type { InstalledClock } from '@gunner/mock';
import type { FileSettings } from '../file/settings';
import type { TestFile } from '../file/test-file';
import { pause } from '../file/values';
import { automocker } from './automock';
import { chaining, sharedMocks } from './shared';
import { Spies } from './spies';
import { createStubs } from './stubs';
import { Timers } from './timers';
import { typed } from './typed';
import { createViModules } from './vi-modules';
import type { Vi, ViConfig, ViTimerOptions } from './vi-types';
import { type WaitOptions, wait } from './wait';
import { isWhenChain, when } from './when';

/** The settings that a call of `vi.setConfig` gives, under our names. */
function settingsOf(config: ViConfig): [string, unknown][] {
  const settings: Partial<FileSettings> = {
    testTimeout: config.testTimeout,
    hookTimeout: config.hookTimeout,
    maxConcurrency: config.maxConcurrency,
    clearMocks: config.clearMocks,
    resetMocks: config.mockReset,
    restoreMocks: config.restoreMocks,
    fakeTimers: config.fakeTimers && { ...config.fakeTimers },
    hookOrder: config.sequence?.hooks,
    concurrent: config.sequence?.concurrent,
    requireAssertions: config.expect?.requireAssertions,
  };
  return Object.entries(settings).filter(([, value]) => value !== undefined);
}

/** Makes the `vi` object of one test file. All that it changes is undone when the file ends. */
export function createVi(file: TestFile): Vi {
  const { settings } = file;
  const differences = file.differences;
  const spies = new Spies(file, differences);
  const timers = new Timers(file, differences);
  const automock = automocker(spies, differences);
  const modules = createViModules(file, automock);
  const stubs = createStubs(file);
  /** The values that settings had before `setConfig`. */
  const configured = new Map<string, unknown>();
  const self = (): Vi => vi;
  const chain = chaining(self);

  function needClock(): InstalledClock {
    if (timers.faking && timers.clock) return timers.clock;
    throw new Error('Timers are not mocked. Call vi.useFakeTimers() first.');
  }

  function useFakeTimers(given?: ViTimerOptions): void {
    const options: Record<string, unknown> = { ...settings.fakeTimers, ...given };
    timers.useFake({
      now: options.now,
      toFake: given?.toNotFake ? undefined : options.toFake,
      toNotFake: options.toNotFake,
      limit: options.loopLimit,
      advance: options.shouldAdvanceTime && (options.advanceTimeDelta ?? true),
    });
  }

  const vi: Vi = {
    ...sharedMocks({ spies, timers, self, needClock, resetModules: () => file.modules.reset() }),
    mockObject: typed((value: unknown, options?: { spy?: boolean }) =>
      automock(value, options?.spy),
    ),
    when: typed(when),
    isWhenChain,

    mock: typed((...args: Parameters<typeof modules.mock>) => void modules.mock(...args)),
    doMock: typed((...args: Parameters<typeof modules.mock>) => ({
      [Symbol.dispose]: modules.mock(...args),
    })),
    unmock: modules.unmock,
    doUnmock: modules.unmock,
    hoisted: make => make(),
    importActual: typed(modules.importActual),
    importMock: typed(modules.importMock),
    async dynamicImportSettled() {
      // The turns let an import begin, and let what waits for one run.
      await pause(0);
      await file.modules.settled();
      await pause(0);
    },

    useFakeTimers: chain(useFakeTimers),
    isFakeTimers: () => timers.faking,
    setSystemTime: chain(time => timers.setTime(time)),
    getMockedSystemTime: () => (timers.clock ? new Date(timers.clock.now) : null),
    setTimerTickMode: chain((mode, delta?: number) =>
      needClock().setTickMode({
        mode: mode === 'nextTimerAsync' ? 'nextAsync' : mode,
        ...(delta && { delta }),
      }),
    ),

    stubGlobal: chain(stubs.stubGlobal),
    stubEnv: chain(stubs.stubEnv),
    unstubAllGlobals: chain(stubs.unstubAllGlobals),
    unstubAllEnvs: chain(stubs.unstubAllEnvs),

    waitFor: typed((check: () => unknown, options?: WaitOptions) =>
      wait('waitFor', timers, check, options),
    ),
    waitUntil: typed((check: () => unknown, options?: WaitOptions) =>
      wait('waitUntil', timers, check, options),
    ),
    defineHelper: helper => helper,
    setConfig(config) {
      for (const [key, value] of settingsOf(config)) {
        if (!configured.has(key)) configured.set(key, Reflect.get(settings, key));
        Reflect.set(settings, key, value);
      }
    },
    resetConfig() {
      Object.assign(settings, Object.fromEntries(configured));
    },
  };
  return vi;
}

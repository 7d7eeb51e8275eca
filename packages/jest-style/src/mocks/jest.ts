import type { InstalledClock } from '@gunner/mock';
import type { TestFile } from '../file/test-file';
import { misuse } from '../file/values';
import { automocker } from './automock';
import { createJestModules, type JestMockOptions } from './jest-modules';
import type { Jest } from './jest-types';
import { propertyReplacer } from './replace-property';
import { chaining, sharedMocks } from './shared';
import { Spies } from './spies';
import { realTime, Timers, timeOf } from './timers';
import { typed } from './typed';

const SEED = Math.floor(Math.random() * 2 ** 32) - 2 ** 31;

/** Makes the `jest` object of one test file. All that it changes is undone when the file ends. */
export function createJest(file: TestFile): Jest {
  const { settings } = file;
  const differences = file.differences;
  const spies = new Spies(file, differences);
  const timers = new Timers(file, differences);
  const modules = createJestModules(file, automocker(spies, differences));
  const self = (): Jest => jest;
  const chain = chaining(self);
  let ended = false;
  file.onEnd(() => {
    ended = true;
  });

  function needClock(): InstalledClock | undefined {
    if (timers.clock) return timers.clock;
    console.warn(
      'The timers are real, so this call does nothing. Call jest.useFakeTimers() first.',
    );
    return undefined;
  }

  function useFakeTimers(given?: object | string): void {
    const own = typeof given === 'string' ? { legacyFakeTimers: given === 'legacy' } : given;
    const options: Record<string, unknown> = { ...settings.fakeTimers, ...own };
    if (options.legacyFakeTimers) timers.useLegacy(spies);
    else
      timers.useFake({
        now: options.now ?? realTime(),
        toNotFake: options.doNotFake,
        limit: options.timerLimit,
        advance: options.advanceTimers,
      });
  }

  type MockArguments = [path: string, factory?: () => unknown, options?: JestMockOptions];
  const mock = chain((...[path, factory, options]: MockArguments) =>
    modules.mock(path, factory, options),
  );
  const unmock = chain(modules.unmock);
  const automockOn = chain(() => modules.setAutomock(true));
  const automockOff = chain(() => modules.setAutomock(false));

  const jest: Jest = {
    ...sharedMocks({ spies, timers, self, needClock, resetModules: modules.reset }),
    replaceProperty: typed(propertyReplacer(spies)),

    mock,
    doMock: mock,
    unstable_mockModule: chain((...[path, factory, options]: MockArguments) => {
      if (!factory) throw new TypeError(`jest.unstable_mockModule('${path}') needs a factory.`);
      modules.mock(path, factory, options, 'import');
    }),
    setMock: (path, exports) => mock(path, () => exports),
    unmock,
    dontMock: unmock,
    unstable_unmockModule: unmock,
    deepUnmock: chain(modules.deepUnmock),
    enableAutomock: automockOn,
    autoMockOn: automockOn,
    disableAutomock: automockOff,
    autoMockOff: automockOff,
    requireActual: typed(modules.requireActual),
    requireMock: typed(modules.requireMock),
    createMockFromModule: typed(modules.generate),
    genMockFromModule: typed(modules.generate),
    onGenerateMock: chain(modules.onGenerate),
    isolateModules: chain((work: () => void) => modules.isolate(() => void work())),
    async isolateModulesAsync(work) {
      await modules.isolate(async () => await work());
    },

    useFakeTimers: chain(useFakeTimers),
    setSystemTime: (time = 0) => needClock()?.setSystemTime(timeOf(time)),
    setTimerTickMode: chain(mode => needClock()?.setTickMode(mode)),
    runAllImmediates() {
      if (!timers.legacy) throw misuse('jest.runAllImmediates() needs legacy fake timers.');
      timers.legacy.runAllImmediates();
    },
    now: () => timers.clock?.now ?? realTime(),

    setTimeout: chain(ms => {
      settings.testTimeout = ms;
    }),
    retryTimes: chain((count: number) => {
      settings.retries = count;
    }),
    getSeed: () => SEED,
    isEnvironmentTornDown: () => ended,
  };
  if (settings.fakeTimers?.enableGlobally) useFakeTimers();
  return jest;
}

import type { Fakeable } from '@gunner/mock';
import type { JestMockOptions, MockListener } from './jest-modules';
import type { Replaced } from './replace-property';
import type { SharedMocks } from './shared-types';
import type { MaybeMockedDeep } from './spy-types';
import type { TickMode } from './timers';

/** The options of `jest.useFakeTimers`. */
export interface JestTimerOptions {
  /** Lets time pass by itself: in steps of 20 ms, or of this many. */
  readonly advanceTimers?: boolean | number | undefined;
  readonly doNotFake?: readonly Fakeable[] | undefined;
  /** The time to start from. */
  readonly now?: number | Date | undefined;
  /** How many timers `runAllTimers` fires before it gives up. */
  readonly timerLimit?: number | undefined;
  /** Uses the older timers, which are mock functions and leave `Date` real. */
  readonly legacyFakeTimers?: boolean | undefined;
}

/** The `jest` object. */
export interface Jest extends SharedMocks<Jest> {
  /** Gives a property another value, until it is restored. */
  replaceProperty<T extends object, Key extends keyof T>(
    owner: T,
    key: Key,
    value: T[Key],
  ): Replaced<T[Key]>;

  /** Replaces a module with what `factory` gives, its manual mock or an automatic one. It is hoisted. */
  mock<T = unknown>(path: string, factory?: () => T, options?: JestMockOptions): Jest;
  /** The same as `mock`, but not hoisted. */
  doMock: Jest['mock'];
  /** The same as `doMock`, for `import` alone. The factory may be async. */
  unstable_mockModule: Jest['mock'];
  /** Replaces a module with these exports. */
  setMock(path: string, exports: unknown): Jest;
  /** Gives importers the actual module. It is hoisted. */
  unmock(path: string): Jest;
  /** The same as `unmock`, but not hoisted. */
  dontMock(path: string): Jest;
  /** Ends `unstable_mockModule`. */
  unstable_unmockModule(path: string): Jest;
  /** The same as `unmock`, and what the module imports is not mocked automatically. */
  deepUnmock(path: string): Jest;
  /** Mocks every module from now on. It is hoisted. */
  enableAutomock(): Jest;
  /** The same as `enableAutomock`, but not hoisted. */
  autoMockOn(): Jest;
  /** Ends `enableAutomock`. It is hoisted. */
  disableAutomock(): Jest;
  /** The same as `disableAutomock`, but not hoisted. */
  autoMockOff(): Jest;
  /** Gives the actual module, even if it is mocked. */
  requireActual<T = unknown>(path: string): T;
  /** Gives the module's mock, even if it is not mocked. */
  requireMock<T = unknown>(path: string): T;
  /** Makes a new automatic mock of a module. */
  createMockFromModule<T = unknown>(path: string): MaybeMockedDeep<T>;
  /** The older name of `createMockFromModule`. */
  genMockFromModule: Jest['createMockFromModule'];
  /** Has `listener` called with each automatic mock. What it returns is used. */
  onGenerateMock(listener: MockListener): Jest;
  /** Gives `work` modules of its own. */
  isolateModules(work: () => void): Jest;
  /** Gives `work` modules of its own, until its promise settles. */
  isolateModulesAsync(work: () => Promise<unknown>): Promise<void>;

  /** Puts a fake clock in the place of the timers and `Date`. */
  useFakeTimers(options?: JestTimerOptions | 'modern' | 'legacy'): Jest;
  /** Sets the fake clock's date. No timer fires. */
  setSystemTime(time?: number | Date): void;
  /** Says whether fake time also passes by itself. */
  setTimerTickMode(mode: { mode: TickMode; delta?: number }): Jest;
  /** Runs what `setImmediate` has queued under legacy fake timers. */
  runAllImmediates(): void;
  /** The fake clock's time, or else the real time, in milliseconds since 1970. */
  now(): number;

  /** Sets the time limit of this file's tests and hooks. */
  setTimeout(ms: number): Jest;
  /** Has this file's failed tests run again, up to `count` times. */
  retryTimes(count: number, options?: object): Jest;
  /** A whole number to seed random values with. */
  getSeed(): number;
  /** Whether the file has ended. */
  isEnvironmentTornDown(): boolean;
}

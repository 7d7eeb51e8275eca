import type { Fakeable } from '@gunner/mock';
import type { SharedMocks } from './shared-types';
import type { MaybeMockedDeep, Mock, Procedure } from './spy-types';
import type { WaitOptions } from './wait';
import type { When, WhenOptions } from './when';

/** The options of `vi.useFakeTimers`. */
export interface ViTimerOptions {
  /** The time to start from. */
  readonly now?: number | Date | undefined;
  readonly toFake?: readonly Fakeable[] | undefined;
  readonly toNotFake?: readonly Fakeable[] | undefined;
  /** How many timers `runAllTimers` fires before it gives up. */
  readonly loopLimit?: number | undefined;
  /** Lets time pass by itself, in steps of `advanceTimeDelta` milliseconds: 20 by default. */
  readonly shouldAdvanceTime?: boolean | undefined;
  readonly advanceTimeDelta?: number | undefined;
  readonly shouldClearNativeTimers?: boolean | undefined;
}

/** What `vi.setConfig` can change for the rest of a file. */
export interface ViConfig {
  readonly testTimeout?: number;
  readonly hookTimeout?: number;
  readonly maxConcurrency?: number;
  readonly clearMocks?: boolean;
  readonly mockReset?: boolean;
  readonly restoreMocks?: boolean;
  readonly fakeTimers?: ViTimerOptions;
  readonly sequence?: {
    readonly hooks?: 'list' | 'stack' | 'parallel';
    readonly concurrent?: boolean;
  };
  readonly expect?: { readonly requireAssertions?: boolean };
}

/** A factory for a module's exports, or `{ spy: true }` to keep what its functions do. */
type MockSource<Module> =
  | ((
      importOriginal: <T extends Module = Module>() => Promise<T>,
    ) => Partial<Module> | Promise<Partial<Module>>)
  | { readonly spy?: boolean };

type Exports = Record<string, unknown>;

/** The `vi` object. */
export interface Vi extends SharedMocks<Vi> {
  /** Copies an object, with a mock in the place of every function. */
  mockObject<T>(value: T, options?: { readonly spy?: boolean }): MaybeMockedDeep<T>;
  /** Says what a mock does when it is called with certain arguments. */
  when<Fn extends Procedure>(mock: Fn | Mock<Fn>, options?: WhenOptions<Fn>): When<Fn>;
  /** Whether the value came from `vi.when`. */
  isWhenChain(value: unknown): boolean;

  /** Replaces a module with what a factory gives, its manual mock or an automatic one. It is hoisted. */
  mock(path: string, source?: MockSource<object>): void;
  mock<Module>(module: Promise<Module>, source?: MockSource<Module>): void;
  /** The same as `mock`, but not hoisted. Disposing of the result ends the mock. */
  doMock(path: string, source?: MockSource<object>): Disposable;
  doMock<Module>(module: Promise<Module>, source?: MockSource<Module>): Disposable;
  /** Gives importers the actual module. It is hoisted. */
  unmock(path: string | Promise<unknown>): void;
  /** The same as `unmock`, but not hoisted. */
  doUnmock(path: string | Promise<unknown>): void;
  /** Calls `make` before the file's imports, so that factories can use what it gives. */
  hoisted<T>(make: () => T): T;
  /** Imports the actual module, even if it is mocked. */
  importActual<T = Exports>(path: string): Promise<T>;
  /** Imports the module's mock, even if it is not mocked. */
  importMock<T = Exports>(path: string): Promise<MaybeMockedDeep<T>>;
  /** Resolves when no `import()` is under way. */
  dynamicImportSettled(): Promise<void>;

  /** Puts a fake clock in the place of the timers and `Date`. */
  useFakeTimers(options?: ViTimerOptions): Vi;
  /** Whether `useFakeTimers` is in force. */
  isFakeTimers(): boolean;
  /** Sets the date. Without fake timers, `Date` alone is faked. */
  setSystemTime(time: number | string | Date): Vi;
  /** The fake date, or `null` if it is real. */
  getMockedSystemTime(): Date | null;
  /** Says whether fake time also passes by itself. */
  setTimerTickMode(mode: 'manual' | 'nextTimerAsync' | 'interval', interval?: number): Vi;

  /** Gives a global another value, until `unstubAllGlobals` or the file's end. */
  stubGlobal(name: PropertyKey, value: unknown): Vi;
  /** Sets an environment variable, until `unstubAllEnvs` or the file's end. */
  stubEnv(name: string, value: string | boolean | undefined): Vi;
  /** Puts stubbed globals back. */
  unstubAllGlobals(): Vi;
  /** Puts stubbed environment variables back. */
  unstubAllEnvs(): Vi;

  /** Calls `check` until it no longer throws or rejects. A number is the time limit. */
  waitFor<T>(check: () => T | Promise<T>, options?: number | WaitOptions): Promise<T>;
  /** Calls `check` until it gives a truthy value. A number is the time limit. */
  waitUntil<T>(
    check: () => T | Promise<T>,
    options?: number | WaitOptions,
  ): Promise<Exclude<T, false | '' | 0 | null | undefined>>;
  /** Marks a function that makes assertions for tests. */
  defineHelper<Fn extends Procedure>(helper: Fn): Fn;
  /** Changes settings for the rest of this file. */
  setConfig(config: ViConfig): void;
  /** Undoes `setConfig`. */
  resetConfig(): void;
}

import type {
  fn,
  MaybeMocked,
  MaybeMockedDeep,
  MaybePartiallyMocked,
  MaybePartiallyMockedDeep,
  Mock,
  spyOn,
} from './spy-types';

/** What `jest` and `vi` both have. `Self` is the object itself, for chained calls. */
export interface SharedMocks<Self> {
  /** Makes a mock function, which records its calls. */
  fn: typeof fn;
  /** Puts a mock function in the place of a method, getter or setter. It calls the original. */
  spyOn: typeof spyOn;
  /** Whether the value is a mock function. */
  isMockFunction(value: unknown): value is Mock;
  /** Gives the value back, with the type of its mock. */
  mocked<T>(value: T, options: { partial: true; deep: true }): MaybePartiallyMockedDeep<T>;
  mocked<T>(value: T, options: { partial: true; deep?: false }): MaybePartiallyMocked<T>;
  mocked<T>(value: T, options: true | { partial?: false; deep: true }): MaybeMockedDeep<T>;
  mocked<T>(
    value: T,
    options?: false | { partial?: false; deep?: false; shallow?: boolean },
  ): MaybeMocked<T>;
  /** Forgets the calls of every mock. */
  clearAllMocks(): Self;
  /** Calls `mockReset()` on every mock. */
  resetAllMocks(): Self;
  /** Takes every spy off its object. */
  restoreAllMocks(): Self;
  /** Has modules evaluated anew when they are next imported. */
  resetModules(): Self;

  /** Puts the real timers and `Date` back. */
  useRealTimers(): Self;
  /** Moves the fake clock on, and fires the timers that fall due. */
  advanceTimersByTime(ms: number): Self;
  /** The same as `advanceTimersByTime`, but lets promises settle between timers. */
  advanceTimersByTimeAsync(ms: number): Promise<Self>;
  /** Moves the fake clock on to the next timer, `steps` times over. */
  advanceTimersToNextTimer(steps?: number): Self;
  /** The same as `advanceTimersToNextTimer`, but lets promises settle between timers. */
  advanceTimersToNextTimerAsync(steps?: number): Promise<Self>;
  /** Moves the fake clock on to the next animation frame. */
  advanceTimersToNextFrame(): Self;
  /** Fires timers until none is left. */
  runAllTimers(): Self;
  /** The same as `runAllTimers`, but lets promises settle between timers. */
  runAllTimersAsync(): Promise<Self>;
  /** Moves the fake clock on to the last timer that is waiting now. */
  runOnlyPendingTimers(): Self;
  /** The same as `runOnlyPendingTimers`, but lets promises settle between timers. */
  runOnlyPendingTimersAsync(): Promise<Self>;
  /** Runs what a faked `process.nextTick` has queued. */
  runAllTicks(): Self;
  /** Drops the timers that are waiting. */
  clearAllTimers(): Self;
  /** How many timers are waiting. */
  getTimerCount(): number;
  /** The real time in milliseconds since 1970, whatever the fake clock says. */
  getRealSystemTime(): number;
}

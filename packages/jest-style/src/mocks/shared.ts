import type { InstalledClock } from '@gunner/mock';
import type { SharedMocks } from './shared-types';
import { isMockFunction, type Spies } from './spies';
import { advanceToNext, advanceToNextAsync, realTime, type Timers } from './timers';
import { typed } from './typed';

/** What the members that `jest` and `vi` share are made from. */
export interface Parts<Self> {
  readonly spies: Spies;
  readonly timers: Timers;
  readonly self: () => Self;
  readonly resetModules: () => void;
  /** Gives the fake clock. Without one it throws, or warns and gives nothing. */
  readonly needClock: () => InstalledClock | undefined;
}

/** Makes a function that turns an action into a method which returns `self()`. */
export const chaining =
  <Self>(self: () => Self) =>
  <Args extends unknown[]>(action: (...args: Args) => unknown) =>
  (...args: Args): Self => {
    action(...args);
    return self();
  };

/** Makes the members that `jest` and `vi` share. */
export function sharedMocks<Self>(parts: Parts<Self>): SharedMocks<Self> {
  const { spies, timers, self, needClock } = parts;
  const chain = chaining(self);
  const withClock =
    <Args extends unknown[]>(action: (clock: InstalledClock, ...args: Args) => unknown) =>
    (...args: Args): unknown => {
      const clock = needClock();
      return clock && action(clock, ...args);
    };
  const chainAsync =
    <Args extends unknown[]>(action: (...args: Args) => unknown) =>
    async (...args: Args): Promise<Self> => {
      await action(...args);
      return self();
    };
  return {
    fn: typed(spies.fn.bind(spies)),
    spyOn: typed(spies.spyOn.bind(spies)),
    isMockFunction: typed(isMockFunction),
    mocked: typed((value: unknown) => value),
    clearAllMocks: chain(() => spies.clearAll()),
    resetAllMocks: chain(() => spies.resetAll()),
    restoreAllMocks: chain(() => spies.restoreAll()),
    resetModules: chain(parts.resetModules),

    useRealTimers: chain(() => timers.useReal()),
    advanceTimersByTime: chain(withClock((clock, ms: number) => clock.tick(ms))),
    advanceTimersByTimeAsync: chainAsync(withClock((clock, ms: number) => clock.tickAsync(ms))),
    advanceTimersToNextTimer: chain(withClock(advanceToNext)),
    advanceTimersToNextTimerAsync: chainAsync(withClock(advanceToNextAsync)),
    advanceTimersToNextFrame: chain(withClock(clock => clock.runToFrame())),
    runAllTimers: chain(withClock(clock => clock.runAll())),
    runAllTimersAsync: chainAsync(withClock(clock => clock.runAllAsync())),
    runOnlyPendingTimers: chain(withClock(clock => clock.runToLast())),
    runOnlyPendingTimersAsync: chainAsync(withClock(clock => clock.runToLastAsync())),
    runAllTicks: chain(withClock(clock => clock.runMicrotasks())),
    clearAllTimers: chain(() => timers.clearAll()),
    getTimerCount: () => needClock()?.countTimers() ?? 0,
    getRealSystemTime: realTime,
  };
}

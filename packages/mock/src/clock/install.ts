import { syncBuiltinESMExports } from 'node:module';
import type { FakeTimers, Clock as LibraryClock } from '@sinonjs/fake-timers';
import { rememberProperty } from '../spies/property';
import { callersOf } from './callers';
import { fakeDate } from './fake-date';
import { FAKEABLE, type Fakeable, type InstalledClock, type InstallOptions } from './types';

const SCHEDULERS = [
  'nextTick',
  'queueMicrotask',
  'setImmediate',
  'setInterval',
  'setTimeout',
] as const;

/** Node's own code, and Gunner's. A spy's calls come from this package, and are the test's. */
const NEEDS_REAL_TIME = /^node:|[\\/]gunner\.(?!mock\.)[^\\/]*\.cjs$/;

const ownerOf = (name: Fakeable): object =>
  name === 'nextTick' || name === 'hrtime' ? process : globalThis;

/** The library leaves Node's modules alone unless it is given the global object itself. */
const globalsOnly: typeof globalThis = new Proxy(globalThis, {
  get: (target, key) => Reflect.get(target, key),
  set: (target, key, value) => Reflect.set(target, key, value),
});

let latest: { readonly madeFor: readonly unknown[]; readonly library: FakeTimers } | undefined;

/**
 * An instance of the library knows the globals as they were when it was made, and numbers its timers
 * from the start. It is kept while they are the same, so that an old id clears no timer of a new clock.
 */
function libraryFor(target: typeof globalThis): FakeTimers {
  const madeFor = [target, ...FAKEABLE.map(name => Reflect.get(ownerOf(name), name))];
  if (!latest?.madeFor.every((value, index) => value === madeFor[index])) {
    const { withGlobal }: typeof import('@sinonjs/fake-timers') = require('@sinonjs/fake-timers');
    latest = { madeFor, library: withGlobal(target) };
  }
  return latest.library;
}

/** Streams, sockets and `fetch` use the same functions as the test, and would stall on fake ones. */
function keepNodeRunning(clock: LibraryClock, { staysReal }: InstallOptions): void {
  for (const name of SCHEDULERS) {
    const real: unknown = Reflect.get(clock, `_${name}`);
    const fake = clock[name];
    if (typeof real !== 'function') continue;
    const schedule = (...args: unknown[]): unknown => {
      // The nearest caller is the library's stand-in for the global.
      const file = callersOf(schedule, 2)[1] ?? '';
      const isReal = NEEDS_REAL_TIME.test(file) || staysReal?.(file);
      return Reflect.apply(isReal ? real : fake, undefined, args);
    };
    Reflect.set(clock, name, schedule);
  }
}

/** Puts a fake clock in the place of the global timers and `Date`. */
export function installClock(options: InstallOptions): InstalledClock {
  const { now, toFake, loopLimit, builtInModules } = options;
  const library = libraryFor(builtInModules ? globalThis : globalsOnly);
  const RealDate = Date;
  const undos = toFake.map(name => rememberProperty(ownerOf(name), name));
  // To the library, an empty list means everything.
  const clock =
    toFake.length === 0
      ? library.createClock(now, loopLimit)
      : library.install({
          now,
          toFake: [...new Set(toFake)],
          loopLimit,
          shouldClearNativeTimers: true,
          ignoreMissingTimers: true,
        });
  if (toFake.includes('Date')) Reflect.set(globalThis, 'Date', fakeDate(RealDate, clock));
  keepNodeRunning(clock, options);
  if (builtInModules) syncBuiltinESMExports();

  let uninstallOnce = toFake.length === 0 ? undefined : clock.uninstall;
  return Object.assign(clock, {
    uninstall() {
      uninstallOnce?.();
      uninstallOnce = undefined;
      // The library deletes a global that was spied on or stubbed while it was fake.
      for (const undo of undos) undo();
      if (builtInModules) syncBuiltinESMExports();
    },
  });
}

import { type InstalledClock, installClock, replaceProperty, type Undo } from '@gunner/mock';
import type { Callback } from '../file/values';
import type { Spies } from './spies';

const FRAME = 16;

/** A timer that is waiting, as `runOnlyPendingTimers` needs to know it. */
interface Pending {
  readonly due: number;
  readonly fire: () => void;
}

/** Callbacks that run by themselves as usual, unless the test has them run sooner. */
class EarlyQueue {
  readonly waiting = new Map<unknown, () => void>();

  add(schedule: (run: () => void) => unknown, work: () => unknown): unknown {
    const key = { handle: schedule(() => run()) };
    const id = key.handle ?? key;
    const run = (): void => {
      if (this.waiting.delete(id)) work();
    };
    this.waiting.set(id, run);
    return key.handle;
  }

  /** Also runs what these callbacks add, up to `limit` in all. */
  runAll(limit: number): void {
    let count = 0;
    for (const run of this.waiting.values()) {
      if (++count > limit) throw new Error(`Ran ${limit} callbacks, and there are still more.`);
      run();
    }
  }
}

/** A clock with the one method that only the legacy timers have. */
export interface LegacyClock extends InstalledClock {
  runAllImmediates(): void;
}

/** Jest's older fake timers. They are mock functions, and `Date` stays real. */
export function installLegacyClock(spies: Spies, loopLimit: number): LegacyClock {
  const clock = installClock({ now: 0, toFake: [], loopLimit, builtInModules: false });
  const { runAll, countTimers, reset } = clock;
  const { setImmediate, clearImmediate } = globalThis;
  const { nextTick } = process;
  const ticks = new EarlyQueue();
  const immediates = new EarlyQueue();
  const pending = new Map<number, Pending>();

  function clear(handle: unknown): void {
    if (pending.delete(Number(handle))) clock.clearTimeout(Number(handle));
  }

  const timer =
    (repeats: boolean) =>
    (callback: Callback, delay?: number, ...args: unknown[]): unknown => {
      const fire = (): void => {
        if (!repeats) clear(handle);
        callback(...args);
      };
      const handle = repeats ? clock.setInterval(fire, delay) : clock.setTimeout(fire, delay);
      pending.set(Number(handle), { due: clock.now + (delay ?? 0), fire });
      return handle;
    };

  const globals = {
    setTimeout: timer(false),
    setInterval: timer(true),
    clearTimeout: clear,
    clearInterval: clear,
    requestAnimationFrame: (callback: Callback) => timer(false)(() => callback(clock.now), FRAME),
    cancelAnimationFrame: clear,
    setImmediate: (callback: Callback, ...args: unknown[]) =>
      immediates.add(setImmediate, () => callback(...args)),
    clearImmediate(handle: NodeJS.Immediate): void {
      immediates.waiting.delete(handle);
      clearImmediate(handle);
    },
  };
  const undos: Undo[] = Object.entries(globals)
    .filter(([name]) => name in globalThis)
    .map(([name, original]) => replaceProperty(globalThis, name, spies.create({ original })));
  const original = (callback: Callback, ...args: unknown[]) =>
    ticks.add(nextTick, () => callback(...args));
  undos.push(replaceProperty(process, 'nextTick', spies.create({ original })));

  const runQueues = (): void => {
    ticks.runAll(loopLimit);
    immediates.runAll(loopLimit);
  };
  return Object.assign(clock, {
    runMicrotasks: () => ticks.runAll(loopLimit),
    runAllImmediates: () => immediates.runAll(loopLimit),
    runAll(): void {
      runQueues();
      runAll();
      runQueues();
    },
    // Each timer that is waiting fires once, and none that it starts.
    runToLast(): void {
      const timers = [...pending].sort(([, a], [, b]) => a.due - b.due);
      for (const run of [...immediates.waiting.values()]) run();
      for (const [id, { fire }] of timers) if (pending.has(id)) fire();
    },
    countTimers: () => countTimers() + immediates.waiting.size,
    reset(): void {
      pending.clear();
      immediates.waiting.clear();
      reset();
    },
    setSystemTime(): never {
      throw new TypeError('jest.setSystemTime() is not available with legacy fake timers.');
    },
    uninstall(): void {
      for (const undo of undos) undo();
    },
  });
}

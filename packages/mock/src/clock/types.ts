/** A fake clock. Its time stands still until one of these methods moves it. */
export interface Clock {
  /** The fake time, in milliseconds since 1970. */
  readonly now: number;
  /** Moves on by this many milliseconds, and fires the timers that fall due. */
  tick(ms: number): void;
  /** The same as `tick`, but lets promises settle between timers. */
  tickAsync(ms: number): Promise<unknown>;
  /** Moves on to the next timer, and fires it. */
  next(): void;
  /** The same as `next`, but lets promises settle before and after. */
  nextAsync(): Promise<unknown>;
  /** Fires timers until none is left. Throws if they keep making new ones. */
  runAll(): void;
  /** The same as `runAll`, but lets promises settle between timers. */
  runAllAsync(): Promise<unknown>;
  /** Moves on to the last timer that is waiting now. */
  runToLast(): void;
  /** The same as `runToLast`, but lets promises settle between timers. */
  runToLastAsync(): Promise<unknown>;
  /** Sets the date. No timer fires, and each keeps the time that it has left. */
  setSystemTime(time: number | Date): void;
  /** How many timers are waiting. */
  countTimers(): number;
}

/** A fake clock, with what front ends need besides. */
export interface InstalledClock extends Clock {
  /** The clock's own timers, which work whether or not the globals are fake. */
  setTimeout(callback: () => void, ms?: number): unknown;
  setInterval(callback: () => void, ms?: number): unknown;
  clearTimeout(id: number): void;
  /** Moves on to the next animation frame. */
  runToFrame(): void;
  /** Runs what a faked `process.nextTick` or `queueMicrotask` has queued. */
  runMicrotasks(): void;
  /** Drops all timers, and goes back to the time at which the clock began. */
  reset(): void;
  /** Says whether time also passes by itself. */
  setTickMode(mode: { mode: 'manual' | 'nextAsync' | 'interval'; delta?: number }): void;
  /** Puts back what was faked. It can be called again, whatever has happened since. */
  uninstall(): void;
}

/** What a clock can stand in for. `nextTick` and `hrtime` are members of `process`. */
export const FAKEABLE = [
  'Date',
  'Intl',
  'Temporal',
  'cancelAnimationFrame',
  'cancelIdleCallback',
  'clearImmediate',
  'clearInterval',
  'clearTimeout',
  'hrtime',
  'nextTick',
  'performance',
  'queueMicrotask',
  'requestAnimationFrame',
  'requestIdleCallback',
  'setImmediate',
  'setInterval',
  'setTimeout',
] as const;

/** The name of something that a clock can stand in for. */
export type Fakeable = (typeof FAKEABLE)[number];

/** How a clock is installed. */
export interface InstallOptions {
  /** The time to start from, in milliseconds since 1970. */
  readonly now: number;
  /** What to fake. What this environment lacks is passed over. */
  readonly toFake: readonly Fakeable[];
  /** How many timers `runAll` fires before it gives up. */
  readonly loopLimit: number;
  /** Whether `node:timers`, `node:timers/promises` and `node:perf_hooks` are faked too. */
  readonly builtInModules: boolean;
  /** Names further files whose timers stay real, as those of Node's own code do. */
  readonly staysReal?: ((file: string) => boolean) | undefined;
}

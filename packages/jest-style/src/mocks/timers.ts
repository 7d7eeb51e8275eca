import { FAKEABLE, type Fakeable, type InstalledClock, installClock } from '@gunner/mock';
import type { Differences } from '../file/differences';
import type { TestFile } from '../file/test-file';
import { installLegacyClock, type LegacyClock } from './legacy-timers';
import type { Spies } from './spies';

/** The options of `useFakeTimers`, whichever runner's names they came under. */
export interface TimerOptions {
  readonly now?: unknown;
  readonly toFake?: unknown;
  readonly toNotFake?: unknown;
  readonly limit?: unknown;
  /** `true`, or the milliseconds between the steps by which time passes on its own. */
  readonly advance?: unknown;
}

/** How time passes besides when a test moves it. */
export type TickMode = 'manual' | 'nextAsync' | 'interval';

const RealDate = Date;
const DEFAULT_STEP = 20;
const TIMERS_AND_DATE = /^(Date|(set|clear)(Timeout|Interval|Immediate))$/;
const DOM_LIBRARY = /[\\/]node_modules[\\/]jsdom[\\/]/;

/** The real time, as long as no test has spied on `Date.now`. */
export const realTime: () => number = Date.now;

/** Milliseconds since 1970, from a number, a date, its text or a Temporal instant. */
export function timeOf(time: unknown): number {
  const given: unknown = Object(time).epochMilliseconds ?? time;
  const ms = new RealDate(typeof given === 'string' ? given : Number(given)).getTime();
  if (Number.isNaN(ms)) throw new TypeError(`The fake clock cannot be set to ${String(time)}.`);
  return ms;
}

function namesToFake({ toFake, toNotFake }: TimerOptions, { notFaked }: Differences): Fakeable[] {
  const lists = (list: unknown, name: string): boolean =>
    Array.isArray(list) && list.includes(name);
  if (Array.isArray(toFake) && toFake.length > 0)
    return FAKEABLE.filter(name => lists(toFake, name));
  return FAKEABLE.filter(
    name =>
      !lists(toNotFake, name) &&
      (notFaked === 'others' ? TIMERS_AND_DATE.test(name) : !lists(notFaked, name)),
  );
}

/** The fake clock of one test file. */
export class Timers {
  /** The clock that stands in for the timers, or only for `Date`. */
  clock: InstalledClock | undefined;
  /** The same clock, if it is Jest's legacy one. */
  legacy: LegacyClock | undefined;
  /** Whether `useFakeTimers` is in force. */
  faking = false;
  readonly #file: TestFile;
  readonly #differences: Differences;

  constructor(file: TestFile, differences: Differences) {
    this.#file = file;
    this.#differences = differences;
  }

  #install(now: number, toFake: readonly Fakeable[], limit?: unknown): InstalledClock {
    const { timerLimit, domHasRealTimers } = this.#differences;
    return this.#start(() =>
      installClock({
        now,
        toFake,
        loopLimit: typeof limit === 'number' ? limit : timerLimit,
        builtInModules: false,
        staysReal: file => domHasRealTimers && DOM_LIBRARY.test(file),
      }),
    );
  }

  #start<Clock extends InstalledClock>(install: () => Clock): Clock {
    this.useReal();
    const clock = install();
    this.#file.onEnd(clock.uninstall);
    this.clock = clock;
    return clock;
  }

  useFake(options: TimerOptions): void {
    if (this.faking && !this.legacy && !this.#differences.fakesAnew) return;
    const { now, limit, advance } = options;
    const start = timeOf(now ?? Date.now());
    const clock = this.#install(start, namesToFake(options, this.#differences), limit);
    this.faking = true;
    const delta = typeof advance === 'number' ? advance : DEFAULT_STEP;
    if (advance) clock.setTickMode({ mode: 'interval', delta });
  }

  useLegacy(spies: Spies): void {
    this.legacy = this.#start(() => installLegacyClock(spies, this.#differences.timerLimit));
    this.faking = true;
  }

  useReal(): void {
    this.legacy = undefined;
    this.clock?.uninstall();
    this.clock = undefined;
    this.faking = false;
  }

  /** Sets the clock. Without fake timers, `Date` alone is faked. */
  setTime(time: unknown): void {
    if (this.clock) this.clock.setSystemTime(timeOf(time));
    else this.#install(timeOf(time), ['Date']);
  }

  clearAll(): void {
    if (this.faking) this.clock?.reset();
  }
}

/** Fires the next timer and all that fall due with it, `steps` times over. */
export function advanceToNext(clock: InstalledClock, steps = 1): void {
  for (let step = 0; step < steps && clock.countTimers() > 0; step++) {
    clock.next();
    clock.tick(0);
  }
}

/** The same as `advanceToNext`, but promises settle in between. */
export async function advanceToNextAsync(clock: InstalledClock, steps = 1): Promise<void> {
  for (let step = 0; step < steps; step++) {
    await clock.nextAsync();
    await clock.tickAsync(0);
    if (clock.countTimers() === 0) break;
  }
}

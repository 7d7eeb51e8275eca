import { current, nearest, type Running } from '@gunner/core';
import { installClock } from '../clock/install';
import { type Clock, FAKEABLE, type Fakeable } from '../clock/types';
import { misuse, replaceForNow } from './claims';

/** The options of `mock.clock`. */
export interface ClockOptions {
  /** The time to start from: a date, its text, or milliseconds since 1970. By default, the real time. */
  readonly now?: Date | number | string | undefined;
  /** What to fake. By default, everything but `nextTick` and `queueMicrotask`. */
  readonly toFake?: readonly Fakeable[] | undefined;
}

const BY_DEFAULT = FAKEABLE.filter(name => name !== 'nextTick' && name !== 'queueMicrotask');
const LOOP_LIMIT = 10_000;
const THE_CLOCK = { owner: {}, key: 'clock', name: 'the clock' };

let installed = false;

function checkNames(kind: string, names: readonly unknown[], known: readonly string[]): void {
  for (const name of names.map(String)) {
    if (known.includes(name)) continue;
    const guess = nearest(name, known);
    const advice = guess ? `Did you mean "${guess}"?` : `Choose from ${known.join(', ')}.`;
    throw misuse(`mock.clock() ${kind} "${name}". ${advice}`);
  }
}

function startOf(now: unknown): number {
  const usable = typeof now === 'string' || typeof now === 'number' || now instanceof Date;
  const start = usable ? new Date(now).getTime() : Number.NaN;
  if (!Number.isNaN(start)) return start;
  throw misuse(`mock.clock() needs a valid date as "now", but got ${String(now)}.`);
}

/** A test that times out under a fake clock has most often not moved it. */
function explainTimeout(running: Running | undefined, waiting: number): void {
  if (waiting === 0 || !running?.errors.some(({ name }) => name === 'TimeoutError')) return;
  running.fail(
    `The clock was fake, and ${waiting} of its timers had not fired. Move it with clock.tick(ms), ` +
      'or with await clock.tickAsync(ms) for code that awaits.',
  );
}

/** Puts a fake clock in the place of `Date` and the timers. Its time moves only when it is told to. */
export function clock(options: ClockOptions = {}): Clock {
  if (typeof options !== 'object' || options === null || options instanceof Date) {
    throw misuse('mock.clock() takes an object of options, as in mock.clock({ now: date }).');
  }
  checkNames('has no option', Object.keys(options), ['now', 'toFake']);
  const { now = Date.now(), toFake = BY_DEFAULT } = options;
  if (!Array.isArray(toFake) || toFake.length === 0) {
    throw misuse('mock.clock() needs a list of names as "toFake", such as [\'Date\'].');
  }
  checkNames('cannot fake', toFake, FAKEABLE);
  const start = startOf(now);
  const running = current();

  return replaceForNow('mock.clock()', THE_CLOCK, () => {
    if (installed || 'isFake' in Date) {
      throw misuse(
        'The clock is already fake. Use the one that the first mock.clock() returned, which a ' +
          'hook can store in the state, and change its date with setSystemTime().',
      );
    }
    const fake = installClock({ now: start, toFake, loopLimit: LOOP_LIMIT, builtInModules: true });
    installed = true;
    return {
      result: fake,
      undo() {
        installed = false;
        fake.uninstall();
        explainTimeout(running, fake.countTimers());
      },
    };
  });
}

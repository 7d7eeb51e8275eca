import parseTime from 'ms';

const LONGEST_TIMER = 2 ** 31 - 1;

/** Milliseconds, or a text such as `2s`. */
export type Time = number | string;

/** Reads a time as Mocha does. What no timer can count is 0, which means no limit. */
export function millisecondsOf(time: Time): number {
  const ms: unknown = typeof time === 'string' ? parseTime(time) : time;
  return typeof ms === 'number' && ms > 0 && ms < LONGEST_TIMER ? ms : 0;
}

/** The numbers that suites, tests and hooks have. Each starts with those of its suite. */
export abstract class Limits {
  #timeout = 2000;
  #slow = 75;
  #retries = -1;

  /** Gets or sets the time limit. 0 means none. */
  timeout(): number;
  timeout(time: Time): this;
  timeout(time?: Time): number | this {
    if (time === undefined) return this.#timeout;
    this.#timeout = millisecondsOf(time);
    this.limitChanged('timeout');
    return this;
  }

  /** Gets or sets the time from which Mocha's reports would call it slow. */
  slow(): number;
  slow(time: Time): this;
  slow(time?: Time): number | this {
    if (time === undefined) return this.#slow;
    this.#slow = millisecondsOf(time);
    return this;
  }

  /** Gets or sets how often a failed test is run again. -1 means that it was never set. */
  retries(): number;
  retries(count: number | string): this;
  retries(count?: number | string): number | this {
    if (count === undefined) return this.#retries;
    this.#retries = Math.trunc(Number(count)) || 0;
    this.limitChanged('retries');
    return this;
  }

  protected inherit(outer: Limits): void {
    this.#timeout = outer.#timeout;
    this.#slow = outer.#slow;
    this.#retries = outer.#retries;
  }

  protected abstract limitChanged(which: 'timeout' | 'retries'): void;
}

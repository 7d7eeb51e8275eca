import { clearTimeout, setTimeout } from 'node:timers';

// Taken now, since tests fake them.
const [startTimer, stopTimer] = [setTimeout, clearTimeout];

/** Node looks at a plan this many promise callbacks after the test's end, and suites rely on it. */
const GRACE = 4;

/** How many assertions and subtests a test must make. */
export class Plan {
  readonly #expected: number;
  readonly #wait: boolean | number;
  /** Made where the plan is, so that the report shows that line. */
  readonly #unmet = Object.assign(new Error(), { code: 'GUNNER_PLAN' });
  #actual = 0;
  #onMet: (() => void) | undefined;

  constructor(expected: number, wait: boolean | number = false) {
    if (!Number.isInteger(expected) || expected < 0) {
      throw new TypeError(`plan() takes a whole number, and was given ${String(expected)}.`);
    }
    this.#expected = expected;
    this.#wait = wait;
  }

  count(): void {
    if (++this.#actual === this.#expected) this.#onMet?.();
  }

  /** Rejects unless the count is right, now or within the time that it was told to wait. */
  async check(): Promise<void> {
    for (let turn = 0; turn < GRACE && this.#actual < this.#expected; turn++) await undefined;
    if (this.#actual < this.#expected && this.#wait !== false) await this.#met();
    if (this.#actual === this.#expected) return;
    const waited = typeof this.#wait === 'number' ? `, within ${this.#wait} ms` : '';
    const message = `plan expected ${this.#expected} assertions but received ${this.#actual}${waited}`;
    const stack = this.#unmet.stack?.replace(/^.*/, () => `Error: ${message}`);
    throw Object.assign(this.#unmet, { message, stack });
  }

  #met(): Promise<void> {
    return new Promise(resolve => {
      const timer = typeof this.#wait === 'number' ? startTimer(resolve, this.#wait) : undefined;
      this.#onMet = () => {
        stopTimer(timer);
        resolve();
      };
    });
  }
}

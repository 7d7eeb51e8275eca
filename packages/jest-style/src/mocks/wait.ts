import { isThenable } from '../file/values';
import type { Timers } from './timers';

/** How long and how often `vi.waitFor` and `vi.waitUntil` try, in milliseconds. */
export interface WaitOptions {
  /** The default is 50. */
  readonly interval?: number | undefined;
  /** The default is 1000. */
  readonly timeout?: number | undefined;
  /** Goes before the message of the error. */
  readonly message?: string | undefined;
}

// Taken now, before a test can fake them.
const { setTimeout, clearTimeout, setInterval, clearInterval } = globalThis;

/**
 * Calls `check` until it stops throwing (`waitFor`) or gives a truthy value (`waitUntil`).
 * A fake clock is moved on by one interval before each call.
 */
export function wait(
  kind: 'waitFor' | 'waitUntil',
  timers: Timers,
  check: () => unknown,
  options: number | WaitOptions = {},
): Promise<unknown> {
  const given: WaitOptions = typeof options === 'number' ? { timeout: options } : options;
  const { interval = 50, timeout = 1000, message } = given;
  // Made here, so that its stack leads to the test.
  let failure: unknown = new Error(`Timed out in ${kind}!`);
  let busy = false;

  return new Promise((resolve, reject) => {
    const stop = (): void => {
      clearInterval(repeat);
      clearTimeout(limit);
    };
    const giveUp = (): void => {
      stop();
      if (message && failure instanceof Error) failure.message = `${message}: ${failure.message}`;
      reject(failure);
    };
    const passed = (value: unknown): void => {
      busy = false;
      if (kind === 'waitUntil' && !value) return;
      stop();
      resolve(value);
    };
    const failed = (error: unknown): void => {
      busy = false;
      failure = error;
      if (kind === 'waitUntil') giveUp();
    };
    const attempt = (): void => {
      if (timers.faking) timers.clock?.tick(interval);
      if (busy) return;
      busy = true;
      try {
        const value = check();
        if (isThenable(value)) value.then(passed, failed);
        else passed(value);
      } catch (error) {
        failed(error);
      }
    };
    const repeat = setInterval(attempt, interval);
    const limit = setTimeout(giveUp, timeout);
    attempt();
  });
}

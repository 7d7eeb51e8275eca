import { clearTimeout, setTimeout } from 'node:timers';

// Taken now, since tests fake them.
const [startTimer, stopTimer] = [setTimeout, clearTimeout];

/** How `t.waitFor` polls, in milliseconds. */
export interface WaitForOptions {
  /** The default is 50. */
  interval?: number | undefined;
  /** The default is 1000. */
  timeout?: number | undefined;
}

/** Calls `condition` until it neither throws nor rejects, and resolves to what it gave. */
export function waitFor<T>(
  condition: () => T,
  { interval = 50, timeout = 1000 }: WaitForOptions = {},
): Promise<Awaited<T>> {
  if (typeof condition !== 'function') throw new TypeError('waitFor() takes a function.');
  const failure = new Error('waitFor() timed out');
  return new Promise((resolve, reject) => {
    let pause: NodeJS.Timeout | undefined;
    let isOver = false;
    const limit = startTimer(() => {
      isOver = true;
      stopTimer(pause);
      reject(failure);
    }, timeout);
    const poll = async (): Promise<void> => {
      try {
        resolve(await condition());
        stopTimer(limit);
      } catch (error) {
        failure.cause = error;
        if (!isOver) pause = startTimer(poll, interval);
      }
    };
    void poll();
  });
}

import { AsyncLocalStorage } from 'node:async_hooks';
import { current } from '@gunner/core';
import { misuse } from '../file/values';
import type { Hook } from './block';

/** Calls a function in the async context that the `aroundEach` and `aroundAll` hooks have made. */
export type Enter = (fn: () => unknown) => unknown;

export const directly: Enter = fn => fn();

/**
 * Runs an around hook up to its call of `run`, and gives the context of that call. The rest of the
 * hook runs when the function given to `onEnd` is called.
 */
export function openAround(
  { kind }: Hook,
  call: (run: () => Promise<void>) => unknown,
  onEnd: (finish: () => unknown) => void,
): Promise<Enter> {
  return new Promise((resolve, reject) => {
    let called = false;
    const run = (): Promise<void> => {
      if (called) throw misuse(`An ${kind} hook called the function that it is given twice.`);
      called = true;
      const inSnapshot = AsyncLocalStorage.snapshot();
      resolve(fn => {
        // The snapshot holds the engine's context too, which has to stay that of the caller.
        const running = current();
        return inSnapshot(() => (running ? running.within(fn) : fn()));
      });
      return new Promise(release =>
        onEnd(() => {
          release();
          return ended;
        }),
      );
    };
    const ended = (async () => call(run))();
    const message = `An ${kind} hook ended without calling the function that it is given.`;
    ended.then(() => reject(misuse(message)), reject);
  });
}

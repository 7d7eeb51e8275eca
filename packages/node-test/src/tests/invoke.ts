import { types } from 'node:util';
import type { Body } from '../context/options';

function ignore(): void {}

/** Calls a test or hook, with `done` if it has a second parameter. Gives what to wait for. */
export function invoke<Context>(fn: Body<Context> | undefined, context: Context): unknown {
  if (!fn) return undefined;
  if (types.isGeneratorFunction(fn)) {
    throw new TypeError(
      'It is a generator, so its code would never run, which node:test would have missed. Make it a plain or async function.',
    );
  }
  if (fn.length !== 2) return Reflect.apply(fn, context, [context]);

  let settle: (error: unknown) => void = ignore;
  const ended = new Promise<void>((resolve, reject) => {
    settle = error => (error ? reject(error) : resolve());
  });
  // If it throws after done(error), the throw is what counts.
  ended.catch(ignore);
  let calls = 0;
  const result = fn.call(context, context, error => {
    if (++calls === 2) throw new Error('callback invoked multiple times');
    settle(error);
  });
  if (!types.isPromise(result)) return ended;
  return result.then(() => {
    throw new Error(
      'passed a callback but also returned a Promise. Take done or be async, not both.',
    );
  });
}

/** Waits for `work`, and rejects as soon as `signal` is aborted. */
export function unlessAborted(work: unknown, signal: AbortSignal | undefined): unknown {
  if (!signal) return work;
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(signal.reason);
    signal.addEventListener('abort', abort, { once: true });
    if (signal.aborted) abort();
    Promise.resolve(work)
      .then(resolve, reject)
      .finally(() => signal.removeEventListener('abort', abort));
  });
}

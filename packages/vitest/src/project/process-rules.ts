import { current } from '@gunner/core';

/** In Vitest, `process.exit` throws and ends nothing. Gives a function that undoes this. */
export function makeExitThrow(): () => void {
  const { exit } = process;
  process.exit = code => {
    throw new Error(`process.exit unexpectedly called with "${code ?? process.exitCode ?? 0}"`);
  };
  return () => {
    process.exit = exit;
  };
}

/**
 * Vitest leaves an uncaught error to a listener that the file has put on `process`. Here it fails the
 * test all the same, so the message says why. Gives a function that stops watching for such listeners.
 */
export function explainListenedErrors(): () => void {
  let isListenedFor = false;
  const note = (event: string | symbol): void => {
    isListenedFor ||= event === 'uncaughtException' || event === 'unhandledRejection';
  };
  process.on('newListener', note);
  current()?.advise(({ phase }) =>
    phase === 'uncaught' && isListenedFor
      ? 'If a listener of yours on process takes this error, Vitest would have missed it. Catch it where it is thrown, or test that code in a child process.'
      : undefined,
  );
  return () => void process.off('newListener', note);
}

import { current } from '@gunner/core';
import { stringify } from '@vitest/utils/display';
import { type Callback, isRecord, isThenable, misuse } from '../file/values';
import { passTurns, TURNS_AFTER_CALL } from './turns';

export const isGenerator = (fn: Callback): boolean =>
  /GeneratorFunction\]$/.test(Object.prototype.toString.call(fn));

function withDone(fn: Callback, self: object): Promise<void> {
  const running = current();
  let calls = 0;
  let settle: (reason: unknown) => void;
  const finished = new Promise<unknown>(resolve => {
    settle = resolve;
  });
  const done = (reason?: unknown): void => {
    const error = !reason || isRecord(reason) ? reason : new Error(`Failed: ${stringify(reason)}`);
    if (++calls === 1) settle(error);
    else
      running?.fail(new Error('done() was called more than once.', error ? { cause: error } : {}));
  };
  const returned = fn.call(self, done);
  if (returned !== undefined) {
    // Its rejection would only follow from this error.
    if (isThenable(returned)) returned.then(undefined, () => {});
    throw misuse(
      'A test or hook cannot both take a done callback and return something. Return a promise, or call done.',
    );
  }
  return (async () => {
    const error = await finished;
    if (error) throw error;
  })();
}

/** Awaits each value that a generator yields, as `await` would. */
async function runGenerator(generator: Generator | AsyncGenerator): Promise<void> {
  let step = await generator.next();
  while (!step.done) {
    step = await Promise.resolve(step.value).then(
      value => generator.next(value),
      error => generator.throw(error),
    );
  }
}

function call(fn: Callback, self: object, isTest: boolean): unknown {
  if (fn.length > 0) return withDone(fn, self);
  if (isGenerator(fn)) return runGenerator(Object(fn.call(self)));
  const returned = fn.call(self);
  if (!isTest || returned === undefined || isThenable(returned)) return returned;
  throw misuse(`A test can return only a promise or nothing, and returned ${stringify(returned)}.`);
}

/** Calls a test or hook as Jest does. One that declares a parameter has ended when it calls that. */
export async function callJestFunction(fn: Callback, self: object, isTest: boolean): Promise<void> {
  try {
    await call(fn, self, isTest);
  } finally {
    await passTurns(TURNS_AFTER_CALL);
  }
}

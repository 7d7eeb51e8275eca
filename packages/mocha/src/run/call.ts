import { setImmediate } from 'node:timers';
import { inspect, types } from 'node:util';
import type { Running } from '@gunner/core';
import type { Done, Runnable } from '../model/runnable';

// Taken now, since tests fake them.
const nextTurn = setImmediate;
const { now } = Date;

/** How one call of a test or hook differs from another. */
export interface CallOptions {
  /** Let the event loop turn first, as Mocha does before each suite's list of hooks. */
  readonly waits: boolean;
  /** Fail it unless it takes `done` or returns a promise. */
  readonly mustBeAsync?: boolean | undefined;
  /** Leaves it, for `this.skip()`. */
  skip(): never;
  /** Is called when it has ended by itself without an error. A throw fails it. */
  check?(): void;
}

function isThenable(value: unknown): value is PromiseLike<unknown> {
  return typeof Object(value).then === 'function';
}

function errorOfDone(given: unknown): unknown {
  if (given instanceof Error || types.isNativeError(given)) return given;
  return new Error(
    `done() was given ${inspect(given)}, which is not an Error. Call it with nothing to pass.`,
  );
}

/** Calls the code, and then `end` with no argument or with what went wrong. */
function invoke(
  runnable: Runnable,
  running: Running,
  options: CallOptions,
  end: (...failure: [] | [error: unknown]) => void,
): void {
  const { fn, ctx } = runnable;
  if (typeof fn !== 'function' || !ctx) {
    throw new TypeError(`${runnable.title} was given ${inspect(fn)} in place of a function.`);
  }
  if (types.isGeneratorFunction(fn)) {
    throw new TypeError(
      `"${runnable.title}" is a generator, so its code would never run, which Mocha would have missed. Make it a plain or async function.`,
    );
  }
  let calls = 0;
  let returned: unknown;
  const done: Done = given => {
    if (++calls > 1) {
      const options = given ? { cause: given } : undefined;
      running.fail(
        new Error(`done() called multiple times in "${runnable.fullTitle()}".`, options),
      );
    } else if (given) end(errorOfDone(given));
    else if (!isThenable(returned)) end();
    else
      end(
        new Error('Resolution method is overspecified: take done or return a promise, not both.'),
      );
  };
  runnable.callback = done;
  ctx.runnable(runnable);
  runnable.begin({ setLimit: running.context.timeout, skip: options.skip });

  if (fn.length > 0) {
    returned = fn.call(ctx, done);
    return;
  }
  const result: unknown = Reflect.apply(fn, ctx, []);
  if (isThenable(result)) {
    result.then(
      () => end(),
      reason => end(reason || new Error('Promise rejected with no or falsy reason')),
    );
  } else if (options.mustBeAsync) {
    end(new Error('"async-only" is set, and this test neither takes done nor returns a promise.'));
  } else end();
}

/** Runs a test or hook in Mocha's way, as the engine's step that is under way. */
export function call(runnable: Runnable, running: Running, options: CallOptions): Promise<void> {
  return new Promise((resolve, reject) => {
    let started = 0;
    let isOver = false;
    const end = (...failure: [] | [error: unknown]): void => {
      const wasOver = isOver;
      isOver = true;
      runnable.duration = now() - started;
      try {
        if (failure.length > 0) throw failure[0];
        options.check?.();
      } catch (error) {
        if (wasOver) running.fail(error);
        else reject(error);
        return;
      }
      // Nothing that a hook has queued runs before the next hook, or before its test.
      if (running.phase !== 'test') running.context.end(true);
      resolve();
    };
    const start = (): void => {
      started = now();
      try {
        invoke(runnable, running, options, end);
      } catch (error) {
        end(error);
      }
    };
    if (options.waits) nextTurn(start);
    else start();
  });
}

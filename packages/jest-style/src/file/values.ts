/** Holds the stack of a call. V8 turns it into text only when it is read. */
export interface CallSite {
  readonly stack?: string;
}

/** The place from which `callee`, which is running now, was called. */
export function callSite(callee: (...args: never[]) => unknown): CallSite {
  const site = {};
  const limit = Error.stackTraceLimit;
  Error.stackTraceLimit = 6;
  Error.captureStackTrace(site, callee);
  Error.stackTraceLimit = limit;
  return site;
}

/** Gives an error that was made later the stack of the call that it is about. */
export function placeAt<Thrown>(site: CallSite, error: Thrown): Thrown {
  if (error instanceof Error) {
    const frames = site.stack?.replace(/^.*/, '') ?? '';
    Reflect.set(error, 'stack', `${error.name}: ${error.message}${frames}`);
  }
  return error;
}

/** A function of the user's, of which nothing more is known. */
export type Callback = (this: unknown, ...args: unknown[]) => unknown;

export const isCallback = (value: unknown): value is Callback => typeof value === 'function';

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isRecord(value) && typeof value.then === 'function';

/** Calls `next` with the value: at once, unless it is a promise. Synchronous tests stay so. */
export function andThen(value: unknown, next: (settled: unknown) => unknown): unknown {
  if (!isThenable(value)) return next(value);
  return (async () => next(await value))();
}

// Taken now, since tests fake them.
export const { setTimeout: realSetTimeout, clearTimeout: realClearTimeout } = globalThis;

export const pause = (ms: number): Promise<void> =>
  new Promise(resolve => realSetTimeout(resolve, ms));

/** An error for a wrong use of the API. It fails a test that is expected to fail, too. */
export const misuse = (message: string): Error =>
  Object.assign(new TypeError(message), { code: 'GUNNER_MISUSE' });

/** Has `instanceof owner` hold for more values. Its subclasses are left as they are. */
export function claimInstances(owner: object, isClaimed: (value: unknown) => boolean): void {
  const isOf = Function.prototype[Symbol.hasInstance];
  Object.defineProperty(owner, Symbol.hasInstance, {
    configurable: true,
    value(this: object, value: unknown): boolean {
      return isOf.call(this, value) || (this === owner && isClaimed(value));
    },
  });
}

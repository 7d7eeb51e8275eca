/**
 * Gives a loosely typed function the generic signature that users see. What `requireActual` or
 * `spyOn` returns depends on a type argument, which nothing can check when the program runs.
 */
export function typed<Signature>(fn: (...args: never[]) => unknown): Signature;
export function typed(fn: unknown): unknown {
  return fn;
}

/** Ends a test or hook that declares it as a parameter. Given an error, it fails it. */
export type Done = (error?: unknown, ...ignored: unknown[]) => void;

function throwIfError(error?: unknown): void {
  if (error) throw error;
}

function untilDone(call: (done: Done) => unknown): Promise<void> {
  let first: { resolve(): void; reject(error: unknown): void } | undefined;
  const ending = new Promise<void>((resolve, reject) => {
    first = { resolve, reject };
  });
  const fail = (error: unknown): void => {
    // An error after the end is left unhandled, for the engine to trace back to its test.
    void (first ?? Promise).reject(error);
    first = undefined;
  };
  const returned = call(error => {
    if (error) return fail(error);
    first?.resolve();
    first = undefined;
  });
  Promise.resolve(returned).catch(fail);
  return ending;
}

/** Calls a test or hook. Gives a promise of its end, or nothing when it has ended already. */
export function complete(
  call: (done: Done) => unknown,
  takesDone: boolean,
): Promise<unknown> | undefined {
  if (takesDone) return untilDone(call);
  const returned = call(throwIfError);
  const isThenable = returned !== undefined && typeof Object(returned).then === 'function';
  return isThenable ? Promise.resolve(returned) : undefined;
}

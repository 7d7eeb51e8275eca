import { coded } from '../source/places';

/** Tests may put another library in the place of `Promise`. */
export const NativePromise: PromiseConstructor = Object((async () => {})()).constructor;

/** Work that yields each promise that it has to wait for, so that `require` and `import` can share it. */
export type Steps<Result = void> = Generator<Promise<unknown>, Result, void>;

/** Runs steps to their end. Gives their result, or a promise of it if they had to wait. */
export function complete<Result>(steps: Steps<Result>): Result | Promise<Result> {
  const first = steps.next();
  return first.done ? first.value : finish(steps, first.value);
}

/** Runs steps that have no result. Gives a promise only if they had to wait. */
export function drive(steps: Steps): Promise<void> | undefined {
  return complete(steps) ?? undefined;
}

async function finish<Result>(steps: Steps<Result>, first: Promise<unknown>): Promise<Result> {
  let next: IteratorResult<Promise<unknown>, Result> = { value: first };
  while (!next.done) {
    let failure: { thrown: unknown } | undefined;
    try {
      await next.value;
    } catch (thrown) {
      failure = { thrown };
    }
    next = failure ? steps.throw(failure.thrown) : steps.next();
  }
  return next.value;
}

/** Gives a value, after waiting for it if it is a promise. */
export function* settled<Value>(value: Value | Promise<Value>): Steps<Value> {
  if (!(value instanceof NativePromise)) return value;
  const results: Value[] = [];
  yield value.then(result => results.push(result));
  for (const result of results) return result;
  throw new Error('A step was resumed before its promise had settled.');
}

/** The error for a `require` of something that has to be waited for. The work under way is given up. */
export function cannotWait(id: string, pending?: Promise<unknown>): Error {
  pending?.catch(() => {});
  return coded(
    new Error(
      `require() cannot load ${id}, which has to wait for top-level await, an async mock factory or an async transform. Use import() instead.`,
    ),
    'ERR_REQUIRE_ASYNC_MODULE',
  );
}

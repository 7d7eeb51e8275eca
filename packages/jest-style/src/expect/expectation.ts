import { current } from '@gunner/core';
import { chai } from '@vitest/expect';
import { replaceAsymmetricMatcher } from '@vitest/utils/diff';
import { deepClone } from '@vitest/utils/helpers';
import type { TestRecord } from '../file/test-file';
import { type CallSite, isThenable, placeAt } from '../file/values';

/** One call of `expect(value)`. */
export interface Expectation {
  readonly test: TestRecord | undefined;
  readonly site: CallSite;
  /** A failure is recorded, and the test goes on. */
  readonly soft: boolean;
  /** A matcher returns the assertion, so that more can follow. Otherwise it returns nothing. */
  readonly chains: boolean;
  /** It is from `expect.poll`. */
  readonly polls: boolean;
  /** Whether a matcher has been reached. */
  matched: boolean;
  /** The last method that was looked up. */
  method?: string | undefined;
  /** Whether a matcher has given a promise that nothing has awaited so far. */
  floating: boolean;
  /** Where a snapshot matcher was called, which is where an inline snapshot is written. */
  matcherSite?: Error | undefined;
}

/** Words that continue an expectation and check nothing. */
export const LINKS: ReadonlySet<string> = new Set(
  `to be been is and has have with that which at of same but does still also not deep nested own
   ordered any all itself resolves rejects eventually`.split(/\s+/),
);

/** What `await`, `JSON.stringify` and inspectors look for on any object. */
const PROBED: ReadonlySet<string> = new Set([
  'then',
  'catch',
  'finally',
  'toJSON',
  'inspect',
  'constructor',
  '__flags',
]);

export const isProbe = (key: string | symbol): boolean =>
  typeof key !== 'string' || PROBED.has(key);

/** Makes the parts that an asymmetric matcher accepts look equal, so that a diff leaves them out. */
function withPlainComparison(error: unknown): unknown {
  if (!(error instanceof chai.AssertionError)) return error;
  const [actual, expected] = ['actual', 'expected'].map(key => Reflect.get(error, key));
  if (!holdsMatcher(expected, new Set())) return error;
  try {
    const copy = (value: unknown): unknown => deepClone(value, { forceWritable: true });
    const { replacedActual, replacedExpected } = replaceAsymmetricMatcher(
      copy(actual),
      copy(expected),
    );
    return Object.assign(error, { actual: replacedActual, expected: replacedExpected });
  } catch {
    // A getter or a proxy in the values threw. The failure stands as it is.
    return error;
  }
}

function holdsMatcher(value: unknown, seen: Set<unknown>): boolean {
  if (typeof value !== 'object' || value === null || seen.has(value)) return false;
  seen.add(value);
  return (
    'asymmetricMatch' in value ||
    Object.values(Object.getOwnPropertyDescriptors(value)).some(member =>
      holdsMatcher(member.value, seen),
    )
  );
}

function fail(expectation: Expectation, thrown: unknown): void {
  expectation.matched = true;
  const error = withPlainComparison(thrown);
  // The library's note on a custom matcher would be printed among the error's members.
  Reflect.deleteProperty(Object(error), '__vitest_error_context__');
  const running = expectation.soft ? current() : undefined;
  if (!running) throw error;
  running.fail(error);
}

/** The promise to give to the test. If nothing awaits it, the engine still fails the test with it. */
export function watched(expectation: Expectation, outcome: PromiseLike<unknown>): Promise<unknown> {
  const settled = (async () => {
    try {
      const value = await outcome;
      return value instanceof chai.Assertion ? undefined : value;
    } catch (error) {
      return fail(expectation, placeAt(expectation.site, error));
    }
  })();
  const promise = current()?.watch(settled) ?? settled;
  const { then } = promise;
  expectation.floating = true;
  return Object.defineProperty(promise, 'then', {
    value(...handlers: unknown[]): unknown {
      expectation.floating = false;
      return Reflect.apply(then, promise, handlers);
    },
  });
}

/**
 * Wraps a chai assertion, or a method of one, to see what is done with it: whether a matcher is
 * reached, whether that gives a promise, and whether it fails.
 */
export function observed(
  expectation: Expectation,
  subject: object,
  method?: { readonly owner: object; readonly name: string },
): object {
  const follow = (result: unknown): unknown =>
    result instanceof chai.Assertion ? observed(expectation, result) : result;

  return new Proxy(subject, {
    get(target, key) {
      if (typeof key !== 'string' || isProbe(key)) return Reflect.get(target, key);
      try {
        // In chai, reading a property such as `.true` is what checks it.
        const member: unknown = Reflect.get(target, key);
        if (typeof member === 'function') {
          expectation.method = key;
          return observed(expectation, member, { owner: target, name: key });
        }
        if (!LINKS.has(key)) expectation.matched = true;
        return follow(member);
      } catch (error) {
        fail(expectation, error);
        return follow(target);
      }
    },

    apply(target, _this, args) {
      expectation.matched = true;
      if (method?.name.endsWith('Snapshot')) expectation.matcherSite = new Error('snapshot');
      try {
        if (typeof target !== 'function') return undefined;
        const result: unknown = Reflect.apply(target, method?.owner, args);
        if (isThenable(result)) return watched(expectation, result);
        return expectation.chains ? follow(result) : undefined;
      } catch (error) {
        fail(expectation, error);
        return follow(method?.owner);
      }
    },
  });
}

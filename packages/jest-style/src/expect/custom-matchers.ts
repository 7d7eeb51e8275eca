import { chai, pluralize } from '@vitest/expect';
import { stringify } from '@vitest/utils/display';
import { andThen, type Callback, isCallback, isRecord, misuse } from '../file/values';
import { isExhausted, isWhenChain } from '../mocks';

/** A matcher's result as the library needs it. Both runners accept more than it does. */
function checkedResult(name: string, result: unknown): unknown {
  if (!isRecord(result) || !('pass' in result)) {
    throw misuse(
      `The matcher ${name} must return { pass, message }, and returned ${stringify(result)}.`,
    );
  }
  const { message = `The matcher ${name} failed, and gave no message.` } = result;
  return isCallback(message) ? result : { ...result, message: () => message };
}

/** `expect.extend`. `state` gives the members of a matcher's `this` that depend on the test. */
export function extend(expect: object, matchers: unknown, state: () => object): void {
  if (!isRecord(matchers)) {
    throw misuse(
      `expect.extend needs an object of matchers, and was given ${stringify(matchers)}.`,
    );
  }
  const adapted: Record<string, Callback> = {};
  for (const [name, matcher] of Object.entries(matchers)) {
    // A module's namespace is often passed whole, with its `default` or `__esModule`.
    if (!isCallback(matcher) && (name === 'default' || name === '__esModule')) continue;
    if (!isCallback(matcher)) {
      throw misuse(`expect.extend: ${name} must be a function, and is ${stringify(matcher)}.`);
    }
    adapted[name] = function (...args) {
      const given = isRecord(this) ? this : {};
      const utils = Object.assign({ pluralize }, given.utils);
      const isNot = Boolean(given.isNot);
      const context = { ...given, ...state(), isNot, utils, expand: false, dontThrow() {} };
      // Matchers that are built on snapshots find the place of their call in this error's stack.
      const expectation =
        isRecord(given.assertion) && chai.util.flag(given.assertion, 'expectation');
      Reflect.set(context, 'error', expectation?.matcherSite);
      return andThen(matcher.apply(context, args), result => checkedResult(name, result));
    };
  }
  Reflect.get(chai.expect, 'extend').call(chai.expect, expect, adapted);
}

/** The matcher for `vi.when`, which the library lacks. */
export function toHaveBeenExhausted(chain: unknown): object {
  if (!isWhenChain(chain)) throw misuse('toHaveBeenExhausted needs what vi.when() returns.');
  const pass = isExhausted(chain);
  return { pass, message: `expected the answers of vi.when() ${pass ? 'not ' : ''}to be used up` };
}

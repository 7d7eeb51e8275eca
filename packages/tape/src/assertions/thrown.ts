import { equivalent } from './equivalent';
import { isObject, isRegExp } from './kinds';

/** What `t.throws` holds an exception against. */
export type Expectation =
  | RegExp
  // biome-ignore lint/suspicious/noExplicitAny: a validator says itself what it takes the error for
  | ((error: any) => unknown)
  | object;

export function attempt(fn: () => unknown): { error: unknown } | undefined {
  try {
    fn();
    return undefined;
  } catch (error) {
    return { error };
  }
}

/** tape makes the message enumerable so that it is printed, and validators can see that. */
export function revealMessage(error: unknown): void {
  if (typeof error !== 'object' || error === null || !('message' in error)) return;
  if (Object.prototype.propertyIsEnumerable.call(error, 'message')) return;
  const { message } = error;
  try {
    Reflect.deleteProperty(error, 'message');
    Reflect.set(error, 'message', message);
  } catch {
    // A setter refused. The error is only printed without it.
  }
}

function hasProperties(error: unknown, expected: object): boolean {
  if (typeof error !== 'object' || error === null) return false;
  const names = Object.keys(expected);
  if (expected instanceof Error) names.push('name', 'message');
  if (names.length === 0) throw new TypeError('`throws` validation object must not be empty');
  return names.every(name => {
    const found: unknown = Reflect.get(error, name);
    const wanted: unknown = Reflect.get(expected, name);
    if (typeof found === 'string' && isRegExp(wanted) && wanted.test(found)) return true;
    return name in error && equivalent(found, wanted, true);
  });
}

export function meets(error: unknown, expected: unknown): boolean {
  if (isRegExp(expected)) return expected.test(`${error}`);
  if (typeof expected !== 'function') return !isObject(expected) || hasProperties(error, expected);
  if (expected.prototype !== undefined && error instanceof expected) return true;
  if (Object.prototype.isPrototypeOf.call(Error, expected)) return false;
  return Reflect.apply(expected, {}, [error]) === true;
}

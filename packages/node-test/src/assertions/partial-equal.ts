import { AssertionError } from 'node:assert';
import { isDeepStrictEqual, types } from 'node:util';

type Compare = (actual: unknown, expected: unknown) => boolean;

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

function holdsInOrder(
  actual: readonly unknown[],
  expected: readonly unknown[],
  holds: Compare,
): boolean {
  let matched = 0;
  for (const item of actual)
    if (matched < expected.length && holds(item, expected[matched])) matched++;
  return matched === expected.length;
}

function holdsInAnyOrder(
  actual: Iterable<unknown>,
  expected: Iterable<unknown>,
  holds: Compare,
): boolean {
  const unused = [...actual];
  return [...expected].every(wanted => {
    const at = unused.findIndex(item => holds(item, wanted));
    return at >= 0 && unused.splice(at, 1).length > 0;
  });
}

function bytesOf(value: object): number[] | undefined {
  if (types.isAnyArrayBuffer(value)) return [...new Uint8Array(value)];
  if (!ArrayBuffer.isView(value)) return undefined;
  return [...new Uint8Array(value.buffer, value.byteOffset, value.byteLength)];
}

/** Compares what an object holds besides its properties. */
function holdsContent(actual: object, expected: object, holds: Compare): boolean {
  if (Array.isArray(actual) && Array.isArray(expected))
    return holdsInOrder(actual, expected, holds);
  if (types.isSet(actual) && types.isSet(expected)) return holdsInAnyOrder(actual, expected, holds);
  if (types.isMap(actual) && types.isMap(expected)) return holdsInAnyOrder(actual, expected, holds);
  if (actual instanceof Error && expected instanceof Error) {
    const keys = ['name', 'message', 'cause', 'errors'].filter(key => Reflect.get(expected, key));
    return keys.every(key => holds(Reflect.get(actual, key), Reflect.get(expected, key)));
  }
  const [bytes, wanted] = [bytesOf(actual), bytesOf(expected)];
  if (bytes && wanted) return holdsInOrder(bytes, wanted, Object.is);
  if (types.isDate(actual) || types.isBoxedPrimitive(actual)) {
    return Object.is(actual.valueOf(), expected.valueOf());
  }
  if (types.isRegExp(actual) || actual instanceof URL) return String(actual) === String(expected);
  return !types.isWeakMap(actual) && !types.isWeakSet(actual) && !types.isPromise(actual);
}

/** `assert.partialDeepStrictEqual`, for the versions of Node that lack it. */
export function partialDeepStrictEqual(
  actual: unknown,
  expected: unknown,
  message?: unknown,
): void {
  const open: [object, object][] = [];
  const holds: Compare = (whole, part) => {
    if (!isObject(whole) || !isObject(part) || whole === part)
      return isDeepStrictEqual(whole, part);
    if (open.some(([a, b]) => a === whole && b === part)) return true;
    const { toString: tagOf, propertyIsEnumerable: isListed } = Object.prototype;
    if (tagOf.call(whole) !== tagOf.call(part)) return false;
    const isList = Array.isArray(part) || ArrayBuffer.isView(part);
    open.push([whole, part]);
    const result =
      holdsContent(whole, part, holds) &&
      Reflect.ownKeys(part)
        .filter(key => isListed.call(part, key) && !(isList && /^\d+$/.test(String(key))))
        .every(
          key =>
            Object.hasOwn(whole, key) && holds(Reflect.get(whole, key), Reflect.get(part, key)),
        );
    open.pop();
    return result;
  };
  if (holds(actual, expected)) return;
  if (message instanceof Error) throw message;
  throw new AssertionError({
    message: String(message ?? 'Expected values to be partially and strictly deep-equal'),
    actual,
    expected,
    operator: 'partialDeepStrictEqual',
  });
}

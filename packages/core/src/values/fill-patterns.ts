import { deepEqual } from './deep-equal';
import { ownKeys } from './keys';
import { isMap, isObject, isSet, kindOf, read } from './kind';
import { holdsPattern, isPattern } from './pattern';

/** Deeper levels are not printed. */
const DEEPEST = 32;

const DATA = { enumerable: true, writable: true, configurable: true };

/** An object of the same class, with the same properties but for `changes`. */
export function copyWith(source: object, changes: Iterable<[PropertyKey, unknown]>): object {
  const blank = Array.isArray(source) ? [] : kindOf(source) === 'error' ? new Error() : {};
  const properties: Record<PropertyKey, PropertyDescriptor> =
    Object.getOwnPropertyDescriptors(source);
  const changed = [...changes].map(([key, value]) => [key, { ...DATA, value }]);
  return Object.defineProperties(Object.setPrototypeOf(blank, Object.getPrototypeOf(source)), {
    ...properties,
    ...Object.fromEntries(changed),
  });
}

/** Each expected member gives way to an actual one that fits it, while there is one left. */
function fillMembers<Member>(actual: Iterable<Member>, expected: Iterable<Member>): Member[] {
  const left = [...actual];
  const take = (member: Member): Member => {
    const index = left.findIndex(other => deepEqual(other, member));
    return (index < 0 ? undefined : left.splice(index, 1)[0]) ?? member;
  };
  const members = [...expected];
  const exact = members.filter(member => !holdsPattern(member));
  return [...exact, ...members.filter(holdsPattern)].map(take);
}

function fill(actual: unknown, expected: unknown, open: readonly object[]): unknown {
  if (!isObject(expected) || open.includes(expected) || open.length > DEEPEST) return expected;
  if (!holdsPattern(expected)) return expected;
  if (deepEqual(actual, expected)) return actual;
  if (isPattern(expected)) return expected.insteadOf(actual);
  if (!isObject(actual)) return expected;
  const inner = (value: unknown, wanted: unknown): unknown =>
    fill(value, wanted, [...open, expected]);
  const kind = kindOf(expected);
  if (kind === 'set' && isSet(expected)) {
    return isSet(actual) ? new Set(fillMembers(actual, expected)) : expected;
  }
  if (kind === 'map' && isMap(expected)) {
    if (!isMap(actual)) return expected;
    const entries = fillMembers(actual, expected);
    return new Map(
      entries.map(([key, value]) => [key, actual.has(key) ? inner(actual.get(key), value) : value]),
    );
  }
  if (kind !== 'object' && kind !== 'array' && kind !== 'error') return expected;
  const shared = ownKeys(expected).filter(key => key in actual);
  return copyWith(
    expected,
    shared.map(key => [key, inner(read(actual, key), read(expected, key))]),
  );
}

/**
 * The expected value, with each pattern that is met replaced by the part of `actual` that meets it.
 * A diff of the two then shows only what really differs.
 */
export function fillPatterns(actual: unknown, expected: unknown): unknown {
  try {
    return fill(actual, expected, []);
  } catch {
    // A getter threw. Printing says so.
    return expected;
  }
}

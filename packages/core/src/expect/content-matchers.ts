import { deepEqual } from '../values/deep-equal';
import { ownKeys } from '../values/keys';
import { isMap, isObject, isRegExp, isSet, kindOf, read } from '../values/kind';
import { isPattern } from '../values/pattern';
import { printInline } from '../values/print';
import { ask, withFirst } from './check';
import { Misuse, WrongArgument } from './failure';
import { hidesContent, holdsPair, holdsSubset, pick } from './subset';

const isList = (value: unknown): value is Iterable<unknown> =>
  isObject(value) && Symbol.iterator in value;

const asMap = (value: unknown): Map<unknown, unknown> | undefined =>
  isObject(value) && kindOf(value) === 'map' && isMap(value) ? value : undefined;

export const isRecord = (value: unknown): value is object =>
  isObject(value) && kindOf(value) === 'object' && !hidesContent(value);

function ownerOf(value: unknown): object {
  if (value === undefined || value === null) throw new Misuse('a value with properties', value);
  return Object(value);
}

function keyOf(key: unknown): PropertyKey {
  if (typeof key === 'string' || typeof key === 'number' || typeof key === 'symbol') return key;
  throw new Misuse('a string, number or symbol as the key', key);
}

function mapContains(map: Map<unknown, unknown>, part: unknown): boolean {
  const entries = asMap(part) ?? (isRecord(part) ? Object.entries(part) : undefined);
  if (!entries) throw new Misuse('a Map or an object of entries to look for in a Map', part);
  return [...entries].every(([key, value]) =>
    isObject(key)
      ? [...map].some(entry => deepEqual(entry, [key, value]))
      : map.has(key) && deepEqual(map.get(key), value),
  );
}

export function holdsPart(value: unknown, part: unknown): boolean {
  if (typeof value === 'string') {
    if (typeof part !== 'string') throw new Misuse('a string to look for in a string', part);
    return value.includes(part);
  }
  if (!isObject(value)) throw new Misuse('a string, a collection or an object', value);
  const map = asMap(value);
  if (map) return mapContains(map, part);
  if (ArrayBuffer.isView(value) && typeof part !== 'number' && typeof part !== 'bigint')
    throw new Misuse('a number to look for in a Buffer or typed array', part);
  if (kindOf(value) !== 'object' && isList(value)) {
    for (const item of value) if (deepEqual(item, part)) return true;
    return false;
  }
  // Unless some of its properties are asked for, an item is meant, and a look could use them up.
  if (isList(value) && !(isRecord(part) && ownKeys(part).some(key => key in value))) {
    throw new Misuse(
      'an iterable of this kind spread into an array, or into an object for its properties',
      value,
    );
  }
  if (!isRecord(part)) throw new Misuse('an object of properties to look for in an object', part);
  return holdsSubset(value, part);
}

export const contains = ask({
  holds: (value, args) => holdsPart(value, args[0]),
  claim: ([part]) => `contain ${printInline(part)}`,
  compared(value, args) {
    const [part] = args;
    if (isObject(value) && !isList(value) && isRecord(part)) {
      return { actual: pick(value, ownKeys(part)), expected: part };
    }
    // A pattern for an item says nothing about the list, so there is no diff to show.
    return isPattern(part) ? undefined : withFirst(value, args);
  },
});

function lengthOf(value: unknown): number {
  const owner = ownerOf(value);
  const kind = kindOf(owner);
  const sized = (kind === 'map' && isMap(owner)) || (kind === 'set' && isSet(owner));
  const length = read(owner, sized ? 'size' : 'length');
  if (typeof length !== 'number') throw new Misuse('a value with a length, a Map or a Set', value);
  return length;
}

export const hasLength = ask({
  holds(value, [length]) {
    if (!Number.isInteger(length)) throw new Misuse('a whole number as the length', length);
    return lengthOf(value) === length;
  },
  claim: ([length]) => `have length ${length}`,
  hint: value => `, but it has ${lengthOf(value)}`,
  compared: (value, args) => withFirst(lengthOf(value), args),
});

export const hasProp = ask({
  holds: (value, [key]) => Object.hasOwn(ownerOf(value), keyOf(key)),
  claim: ([key]) => `have the property ${printInline(key)}`,
  hint: (value, [key]) => (keyOf(key) in ownerOf(value) ? ' of its own, but it is inherited' : ''),
});

export const hasPair = ask({
  holds: (value, [key, expected]) => holdsPair(ownerOf(value), keyOf(key), expected),
  claim: ([key, expected]) => `have ${printInline(key)} equal to ${printInline(expected)}`,
  hint: (value, [key]) => (keyOf(key) in ownerOf(value) ? '' : ', but it has no such property'),
  compared: (value, [key, expected]) => ({ actual: read(ownerOf(value), keyOf(key)), expected }),
});

export const matchesPattern = ask({
  holds(value, [pattern]) {
    if (typeof value !== 'string') throw new Misuse('a string', value);
    if (!isObject(pattern) || !isRegExp(pattern))
      throw new WrongArgument('a regular expression', pattern);
    // Unlike `test`, `search` neither reads nor moves the `lastIndex` of a global pattern.
    return value.search(pattern) >= 0;
  },
  claim: ([pattern]) => `match ${printInline(pattern)}`,
  compared: withFirst,
});

import { clip } from './clip';
import { type Key, ownKeys, symbolKeys } from './keys';
import {
  bytesOf,
  isMap,
  isObject,
  isRegExp,
  isSet,
  type Kind,
  kindOf,
  read,
  tagOf,
  timeOf,
  unbox,
} from './kind';
import { quote, visible } from './print-text';

/** One line of an object as it is printed. An item of a list has an empty label. */
export interface Entry {
  readonly label: string;
  readonly value: unknown;
}

/** An object as printing sees it: a heading, then its items, then its labelled entries. */
export interface Shape {
  readonly kind: Kind;
  readonly heading: string;
  readonly items: ArrayLike<unknown>;
  readonly size: number;
  entry(index: number): Entry;
}

/** Stands in the place of a value whose getter threw. */
export const UNREADABLE = Symbol('unreadable');

const NAME_LIMIT = 200;
/** Listing a list's keys makes a string for each item, so longer lists show their items alone. */
const LONGEST_KEYED_LIST = 200_000;
const LARGEST_DECIMAL_BITS = 4096n;

const name = (text: string): string => visible(clip(text, NAME_LIMIT));

function attempt(owner: object, key: PropertyKey): unknown {
  try {
    return read(owner, key);
  } catch {
    return UNREADABLE;
  }
}

/** Anything but an object, on one line. */
export function printAtom(value: unknown): string {
  if (value === UNREADABLE) return '[getter that throws]';
  if (typeof value === 'string') return quote(value, { limit: NAME_LIMIT });
  if (typeof value === 'function') {
    const own = attempt(value, 'name');
    return typeof own === 'string' && own ? `[Function ${name(own)}]` : '[Function]';
  }
  if (typeof value === 'bigint') {
    // Decimal digits take more than linear time to work out.
    const huge = (value < 0n ? -value : value) >> LARGEST_DECIMAL_BITS > 0n;
    return huge ? name(value.toString(16).replace(/^-?/, '$&0x')) : `${value}n`;
  }
  return Object.is(value, -0) ? '-0' : name(String(value));
}

function className(value: object): string {
  const prototype: object | null = Object.getPrototypeOf(value);
  if (!prototype) return '[no prototype]';
  const type = attempt(prototype, 'constructor');
  const own = typeof type === 'function' && attempt(type, 'name');
  const tag = tagOf(value).slice(8, -1);
  if (typeof own !== 'string' || !own) return '[anonymous]';
  return name(own === 'Object' ? tag : own);
}

function headingOf(value: object, kind: Kind): string {
  const type = className(value);
  if (kind === 'date') {
    const time = timeOf(value);
    return `${type}(${Number.isNaN(time) ? 'invalid' : Date.prototype.toISOString.call(value)})`;
  }
  if (kind === 'regexp' && isRegExp(value)) return name(`/${value.source}/${value.flags}`);
  if (kind === 'boxed') return `${type}(${printAtom(unbox(value))})`;
  if (kind === 'url') return `${type}(${printAtom(attempt(value, 'href'))})`;
  return type === (kind === 'array' ? 'Array' : 'Object') ? '' : type;
}

const labelOf = (key: Key): string =>
  typeof key === 'symbol'
    ? `[${printAtom(key)}]: `
    : `${key.length <= NAME_LIMIT && /^[\w$]+$/.test(key) ? key : printAtom(key)}: `;

/** Numbers by size, other primitives by their text, and objects last, in the order they came. */
function inOrder(left: unknown, right: unknown): number {
  if (isObject(left) || isObject(right)) return Number(isObject(left)) - Number(isObject(right));
  if (typeof left !== typeof right) return typeof left < typeof right ? -1 : 1;
  if (typeof left === 'number' && typeof right === 'number') return left - right;
  const text = (value: unknown): string => (typeof value === 'string' ? value : printAtom(value));
  return text(left) < text(right) ? -1 : Number(text(left) > text(right));
}

const isList = (value: object): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);

/** A list's items and its other keys. One with holes has no items: its indexes are keys. */
function splitList(list: ArrayLike<unknown>): [ArrayLike<unknown>, Key[]] {
  const { length } = list;
  const seemsFull = [0, length >>> 1, length - 1].every(index => index in list);
  if (length > LONGEST_KEYED_LIST && seemsFull) return [list, symbolKeys(list)];
  const keys = ownKeys(list);
  const full = length === 0 || keys[length - 1] === String(length - 1);
  return full ? [list, keys.slice(length).sort(inOrder)] : [[], [...keys, 'length']];
}

function hiddenKeys(value: object, kind: Kind): string[] {
  if (kind === 'regexp') return attempt(value, 'lastIndex') === 0 ? [] : ['lastIndex'];
  if (kind !== 'error') return [];
  const named = attempt(value, 'name') === className(value) ? [] : ['name'];
  return [...named, 'message', ...['cause', 'errors'].filter(key => Object.hasOwn(value, key))];
}

function contentsOf(value: object, kind: Kind): [ArrayLike<unknown>, Key[]] {
  if (isList(value)) return splitList(value);
  if (kind === 'boxed' && typeof unbox(value) === 'string') return [[], symbolKeys(value)];
  const keys = [...new Set([...hiddenKeys(value, kind), ...ownKeys(value).sort(inOrder)])];
  if (kind === 'view' || kind === 'buffer') return [bytesOf(value), keys];
  if (kind === 'set' && isSet(value)) {
    return [Array.from(Set.prototype.values.call(value)).sort(inOrder), keys];
  }
  return [[], keys];
}

/** Throws where the object cannot be looked at, as with a revoked Proxy. */
export function shapeOf(value: object): Shape {
  const kind = kindOf(value);
  const [items, keys] = contentsOf(value, kind);
  const pairs: [unknown, unknown][] =
    kind === 'map' && isMap(value) ? Array.from(Map.prototype.entries.call(value)) : [];
  pairs.sort(([left], [right]) => inOrder(left, right));
  const { length } = items;
  return {
    kind,
    heading: headingOf(value, kind),
    items,
    size: length + pairs.length + keys.length,
    entry(index) {
      if (index < length) return { label: '', value: attempt(items, index) };
      const pair = pairs[index - length];
      if (pair && isObject(pair[0])) return { label: '', value: pair };
      if (pair) return { label: `${printAtom(pair[0])} => `, value: pair[1] };
      const key = keys[index - length - pairs.length] ?? '';
      return { label: labelOf(key), value: attempt(value, key) };
    },
  };
}

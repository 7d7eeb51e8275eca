/** What an object holds besides its properties. An `opaque` one holds what cannot be read. */
export type Kind =
  | 'array'
  | 'boxed'
  | 'buffer'
  | 'date'
  | 'error'
  | 'key'
  | 'map'
  | 'object'
  | 'opaque'
  | 'regexp'
  | 'set'
  | 'url'
  | 'view';

const objectToString = Object.prototype.toString;
// Taken now, since fake timers replace the global.
const getTime = Date.prototype.getTime;

export const isObject = (value: unknown): value is object =>
  typeof value === 'object' && value !== null;

export const tagOf = (value: object): string => objectToString.call(value);

export const timeOf = (date: object): number => getTime.call(date);

export const read = (owner: object, key: PropertyKey): unknown => Reflect.get(owner, key);

/** Built-in methods throw on an impostor, and accept the real thing from any realm. */
function accepts(prototype: object | undefined, member: string, value: object): boolean {
  try {
    const found = prototype && Object.getOwnPropertyDescriptor(prototype, member);
    Reflect.apply(found?.get ?? found?.value, value, []);
    return true;
  } catch {
    return false;
  }
}

export const isMap = (value: object): value is Map<unknown, unknown> =>
  accepts(Map.prototype, 'size', value);

export const isSet = (value: object): value is Set<unknown> =>
  accepts(Set.prototype, 'size', value);

export const isRegExp = (value: object): value is RegExp =>
  value !== RegExp.prototype && accepts(RegExp.prototype, 'source', value);

export const isBuffer = (value: object): value is ArrayBufferLike =>
  accepts(ArrayBuffer.prototype, 'byteLength', value) ||
  accepts(globalThis.SharedArrayBuffer?.prototype, 'byteLength', value);

const BOXES = [Number, String, Boolean, BigInt, Symbol];

/** The primitive inside `Object(primitive)`, and `undefined` for any other object. */
export function unbox(value: object): unknown {
  const likely = BOXES.find(box => value instanceof box);
  const box = (likely ? [likely] : BOXES).find(box => accepts(box.prototype, 'valueOf', value));
  return box && Reflect.apply(box.prototype.valueOf, value, []);
}

function isDate(value: object): boolean {
  try {
    timeOf(value);
    return true;
  } catch {
    return false;
  }
}

/** A failed probe costs an exception, so each runs only where the tag or the class suggests it. */
function probe(value: object, tag: string): Kind {
  const seems = (name: string, type: abstract new (...args: never[]) => unknown): boolean =>
    tag === name || value instanceof type;
  if (seems('Date', Date) && isDate(value)) return 'date';
  if (seems('Map', Map) && isMap(value)) return 'map';
  if (seems('Set', Set) && isSet(value)) return 'set';
  if (seems('RegExp', RegExp) && isRegExp(value)) return 'regexp';
  if ((seems('ArrayBuffer', ArrayBuffer) || tag === 'SharedArrayBuffer') && isBuffer(value)) {
    return 'buffer';
  }
  if (seems('Error', Error)) return 'error';
  const boxLike = BOXES.some(box => tag === box.name || value instanceof box);
  if (boxLike && unbox(value) !== undefined) return 'boxed';
  if (seems('URL', URL)) return 'url';
  if (tag === 'KeyObject' || tag === 'CryptoKey') return 'key';
  if (typeof Node === 'function' && value instanceof Node) return 'opaque';
  const opaque =
    seems('Promise', Promise) || seems('WeakMap', WeakMap) || seems('WeakSet', WeakSet);
  return opaque ? 'opaque' : 'object';
}

export function kindOf(value: object): Kind {
  if (Array.isArray(value)) return 'array';
  if (ArrayBuffer.isView(value)) return 'view';
  const tag = tagOf(value);
  const ordinary = tag === '[object Object]' && !(Symbol.toStringTag in value);
  return ordinary ? 'object' : probe(value, tag.slice(8, -1));
}

/** The bytes of a buffer, or of the part of one that a view covers. */
export function bytesOf(value: object): Uint8Array {
  if (ArrayBuffer.isView(value)) {
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  return isBuffer(value) ? new Uint8Array(value) : new Uint8Array();
}

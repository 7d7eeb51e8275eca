import { bytesOf, isRegExp, type Kind, read, tagOf, timeOf, unbox } from './kind';

const isBuiltIn = (type: unknown): boolean =>
  typeof type === 'function' && type.name !== '' && read(globalThis, type.name) === type;

/** Constructors decide, unless `constructor` is missing or is the object's own data. */
export function sameClass(a: object, b: object): boolean {
  const type: unknown = a.constructor;
  if (type === Object || type === Array) return type === b.constructor;
  const inherited = type !== undefined && !Object.hasOwn(a, 'constructor');
  if (inherited || isBuiltIn(type)) return type === b.constructor;
  return Object.getPrototypeOf(a) === Object.getPrototypeOf(b);
}

export const sameTag = (a: object, b: object): boolean =>
  read(a, Symbol.toStringTag) === read(b, Symbol.toStringTag) && tagOf(a) === tagOf(b);

/** Node's own verdict, for what only it can see. `undefined` elsewhere. */
export const askNode = (a: object, b: object): boolean | undefined =>
  globalThis.process?.getBuiltinModule?.('node:util').isDeepStrictEqual(a, b);

function sameBytes(a: object, b: object): boolean {
  // Plain byte arrays are data on which fast-deep-equal needs no check beforehand to be right.
  const equal: (a: Uint8Array, b: Uint8Array) => boolean = require('fast-deep-equal/es6');
  return equal(bytesOf(a), bytesOf(b));
}

/** Compares what two objects of one kind hold inside, where that involves no further objects. */
export function sameInside(a: object, b: object, kind: Kind): boolean {
  switch (kind) {
    case 'array':
      return read(a, 'length') === read(b, 'length');
    case 'map':
    case 'set':
      return read(a, 'size') === read(b, 'size');
    case 'date':
      return Object.is(timeOf(a), timeOf(b));
    case 'regexp':
      return (
        isRegExp(a) &&
        isRegExp(b) &&
        a.source === b.source &&
        a.flags === b.flags &&
        a.lastIndex === b.lastIndex
      );
    case 'boxed':
      return Object.is(unbox(a), unbox(b));
    case 'buffer':
    case 'view':
      return sameBytes(a, b);
    case 'url':
      return read(a, 'href') === read(b, 'href');
    case 'key':
      return askNode(a, b) ?? false;
    case 'error':
      return Object.hasOwn(a, 'cause') === Object.hasOwn(b, 'cause');
    case 'opaque':
      return false;
    case 'object':
      return true;
  }
}

import { deepEqual } from '../values/deep-equal';
import { copyWith, fillPatterns } from '../values/fill-patterns';
import { ownKeys } from '../values/keys';
import { isMap, isObject, isRegExp, isSet, kindOf, read } from '../values/kind';
import { Pattern } from '../values/pattern';
import { printInline } from '../values/print';
import { holdsPart, isRecord } from './content-matchers';
import { MISUSE, Misuse } from './failure';
import { pick } from './subset';
import { hasType, TYPE_NAMES } from './value-matchers';

function refuse(name: string, wanted: string, got: unknown): never {
  const message = `expect.${name} needs ${wanted}, but got ${printInline(got)}`;
  throw Object.assign(new TypeError(message), { code: MISUSE });
}

/** A pattern that only says yes or no. */
class Simple extends Pattern {
  readonly #call: string;
  readonly #fits: (value: unknown) => boolean;

  constructor(call: string, fits: (value: unknown) => boolean) {
    super();
    this.#call = call;
    this.#fits = fits;
  }

  fits(value: unknown): boolean {
    return this.#fits(value);
  }

  toString(): string {
    return `expect.${this.#call}`;
  }
}

const itemsOf = (value: unknown): unknown[] | undefined =>
  Array.isArray(value) || (isObject(value) && kindOf(value) === 'set' && isSet(value))
    ? [...value]
    : undefined;

class Containing extends Pattern {
  readonly #part: unknown;

  constructor(part: unknown) {
    super();
    this.#part = part;
  }

  /** For a list of items and a value that is a list, the items that the value lacks. */
  #missingFrom(value: unknown): unknown[] | undefined {
    const items = itemsOf(value);
    if (!items || !Array.isArray(this.#part)) return undefined;
    return this.#part.filter(wanted => !items.some(item => deepEqual(item, wanted)));
  }

  fits(value: unknown): boolean {
    const missing = this.#missingFrom(value);
    if (missing) return missing.length === 0;
    try {
      return holdsPart(value, this.#part);
    } catch (thrown) {
      // A value of another kind does not fit, as a number does not fit `expect.any(String)`.
      if (thrown instanceof Misuse) return false;
      throw thrown;
    }
  }

  override insteadOf(value: unknown): unknown {
    const part = this.#part;
    const items = itemsOf(value);
    if (items) {
      const all = [...items, ...(this.#missingFrom(value) ?? [part])];
      return Array.isArray(value) ? all : new Set(all);
    }
    if (!isObject(value) || !isObject(part)) return this;
    const kind = kindOf(value);
    if (kind === 'map' && isMap(value)) {
      const wanted = isMap(part) ? [...part] : Object.entries(part);
      const filled = wanted.map(
        ([key, each]) => [key, fillPatterns(value.get(key), each)] as const,
      );
      return new Map([...value, ...filled]);
    }
    if (!isRecord(part) || (kind !== 'object' && kind !== 'error')) return this;
    const present = pick(value, ownKeys(part));
    const differing = ownKeys(part).filter(
      key => !(key in value && deepEqual(read(present, key), read(part, key))),
    );
    return copyWith(
      value,
      differing.map(key => [key, fillPatterns(read(present, key), read(part, key))]),
    );
  }

  toString(): string {
    return `expect.containing(${printInline(this.#part)})`;
  }
}

export function any(type: unknown): Pattern {
  const isClass = typeof type === 'function' && isObject(type.prototype);
  if (!isClass && type !== Function && !TYPE_NAMES.includes(type)) {
    refuse('any', `a class or one of ${TYPE_NAMES.join(', ')}`, type);
  }
  const name = typeof type === 'function' ? type.name : printInline(type);
  // Every primitive has a box that is an Object, and an object without a prototype is no instance.
  const fits = type === Object ? isObject : (value: unknown) => hasType(value, type);
  return new Simple(`any(${name})`, fits);
}

export const anything = (): Pattern =>
  new Simple('anything()', value => value !== undefined && value !== null);

export function containing(part: unknown): Pattern {
  if (part === undefined) refuse('containing', 'the part to look for', part);
  return new Containing(part);
}

export function matching(regexp: unknown): Pattern {
  if (!isObject(regexp) || !isRegExp(regexp)) {
    refuse('matching', 'a regular expression', regexp);
  }
  // Unlike `test`, `search` neither reads nor moves the `lastIndex` of a global pattern.
  const fits = (value: unknown): boolean => typeof value === 'string' && value.search(regexp) >= 0;
  return new Simple(`matching(${printInline(regexp)})`, fits);
}

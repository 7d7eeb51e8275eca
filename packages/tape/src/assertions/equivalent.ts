import { isRegExp, slot, tagOf, typedArrayName } from './kinds';

const { is, keys, getPrototypeOf } = Object;
const { isArray } = Array;
const { get, apply } = Reflect;
const isEnumerable = Object.prototype.propertyIsEnumerable;
const { isView } = ArrayBuffer;
const timeOf = slot(Date.prototype, 'getTime');
const mapSize = slot(Map.prototype, 'size');
const setSize = slot(Set.prototype, 'size');

const isMap = (value: object): value is Map<unknown, unknown> => mapSize(value) !== undefined;
const isSet = (value: object): value is Set<unknown> => setSize(value) !== undefined;
const isBytes = (_value: object, tag: string): _value is ArrayBufferLike =>
  tag === '[object ArrayBuffer]' || tag === '[object SharedArrayBuffer]';

function sameItems(a: object, b: object): boolean {
  const length = get(a, 'length');
  if (length !== get(b, 'length')) return false;
  for (let index = 0; index < length; index++) if (get(a, index) !== get(b, index)) return false;
  return true;
}

/** Whether each of `left` has a partner of its own in `right`. */
function pairUp<T>(left: T[], right: T[], matches: (a: T, b: T) => boolean): boolean {
  return left.every(item => {
    const index = right.findIndex(other => matches(item, other));
    return index >= 0 && right.splice(index, 1).length > 0;
  });
}

class Comparison {
  /** The pairs being compared further up. Meeting one again means a cycle, which is no difference. */
  private readonly openLeft: object[] = [];
  private readonly openRight: object[] = [];
  private loose: Comparison | undefined;

  constructor(private readonly strict: boolean) {}

  values(a: unknown, b: unknown): boolean {
    if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) {
      if (this.strict) return is(a, b);
      // biome-ignore lint/suspicious/noDoubleEquals: this is what loose means
      return isLeaf(a) && isLeaf(b) && a == b;
    }
    if (a === b) return true;
    const { openLeft, openRight } = this;
    for (let at = openLeft.indexOf(a); at >= 0; at = openLeft.indexOf(a, at + 1))
      if (openRight[at] === b) return true;
    openLeft.push(a);
    openRight.push(b);
    const equal = this.objects(a, b);
    openLeft.pop();
    openRight.pop();
    return equal;
  }

  private objects(a: object, b: object): boolean {
    const tag = tagOf(a);
    if (tag !== tagOf(b) || isArray(a) !== isArray(b)) return false;
    if (this.strict && getPrototypeOf(a) !== getPrototypeOf(b)) return false;
    if (a instanceof Error || b instanceof Error) {
      if (a instanceof Error !== b instanceof Error) return false;
      if (get(a, 'name') !== get(b, 'name') || get(a, 'message') !== get(b, 'message'))
        return false;
    }
    if (isView(a) && typedArrayName(a)) return sameItems(a, b);
    if (isBytes(a, tag) && isBytes(b, tag)) return sameItems(new Uint8Array(a), new Uint8Array(b));
    const plain = tag === '[object Object]' || tag === '[object Array]';
    return this.properties(a, b) && (plain || this.contents(a, b));
  }

  private properties(a: object, b: object): boolean {
    const names = keys(a);
    if (names.length !== keys(b).length) return false;
    for (let index = 0; index < names.length; index++) {
      const name = names[index] ?? '';
      if (!apply(isEnumerable, b, [name])) return false;
      if (!this.values(get(a, name), get(b, name))) return false;
    }
    return true;
  }

  private contents(a: object, b: object): boolean {
    if (isRegExp(a) && isRegExp(b)) return a.source === b.source && a.flags === b.flags;
    if (isSet(a) && isSet(b)) return a.size === b.size && this.members(a, b);
    if (isMap(a) && isMap(b)) return a.size === b.size && this.entries(a, b);
    return timeOf(a) === timeOf(b);
  }

  private members(a: Set<unknown>, b: Set<unknown>): boolean {
    const left = [...a].filter(member => !isLeaf(member) || !b.has(member));
    const right = [...b].filter(member => !isLeaf(member) || !a.has(member));
    // tape compares the objects in a Set loosely, even in a strict comparison.
    const loose = this.strict ? (this.loose ??= new Comparison(false)) : this;
    return pairUp(left, right, (x, y) => (isLeaf(x) ? this : loose).values(x, y));
  }

  private entries(a: Map<unknown, unknown>, b: Map<unknown, unknown>): boolean {
    const settled = new Set<unknown>();
    for (const [key, value] of a) {
      if (isLeaf(key) && b.has(key) && this.values(value, b.get(key))) settled.add(key);
    }
    const rest = (map: Map<unknown, unknown>) => [...map].filter(([key]) => !settled.has(key));
    return pairUp(rest(a), rest(b), (x, y) => this.values(x[0], y[0]) && this.values(x[1], y[1]));
  }
}

function isLeaf(value: unknown): boolean {
  return typeof value !== 'object' || value === null;
}

/**
 * tape's deep equality, which is not Node's: it goes by enumerable string keys, so it is blind to
 * symbol keys, private state and the value in a boxed number. Suites depend on that.
 */
export function equivalent(a: unknown, b: unknown, strict: boolean): boolean {
  return new Comparison(strict).values(a, b);
}

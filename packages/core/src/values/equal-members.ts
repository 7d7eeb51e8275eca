import { isObject, kindOf, timeOf } from './kind';
import { holdsPattern } from './pattern';

/** A comparison under way. It yields each pair that it needs compared, and is told the verdict. */
export type Comparison = Generator<readonly [unknown, unknown], boolean, boolean>;

/** A set's member, or a map's key, with its value. */
type Member = readonly [key: object, value: unknown];

const FEW = 8;
const SKETCHED_TEXT = 64;

/** Text that equal objects share, so that a member is tried against likely partners only. */
function sketch(value: unknown, depth: number): string {
  if (typeof value === 'string') return value.slice(-SKETCHED_TEXT);
  if (typeof value === 'number' || typeof value === 'boolean') return String(value);
  if (!isObject(value) || depth === 0) return '';
  const kind = kindOf(value);
  if (kind === 'date') return String(timeOf(value));
  if (kind !== 'object' && kind !== 'array') return kind;
  const parts: unknown[] = Array.isArray(value)
    ? Array.from({ length: Math.min(value.length, FEW) }, (_, index) => value[index])
    : Object.values(value);
  return parts
    .map(part => sketch(part, depth - 1))
    .sort()
    .join();
}

/** Gives each member on the left an equal one of its own on the right. */
function* pairOff(left: readonly Member[], right: readonly Member[]): Comparison {
  if (left.length !== right.length) return false;
  const groupOf = ([key]: Member): string => (left.length > FEW ? sketch(key, 2) : '');
  const groups = new Map<string, Member[]>();
  // Searched from the end, so members in the same order match at the first try.
  for (const member of right.toReversed()) {
    const name = groupOf(member);
    const group = groups.get(name);
    if (group) group.push(member);
    else groups.set(name, [member]);
  }
  for (const member of left) {
    const group = groups.get(groupOf(member)) ?? [];
    let index = group.length - 1;
    for (; index >= 0; index--) {
      const other = group[index];
      if (other && (yield [member[0], other[0]]) && (yield [member[1], other[1]])) break;
    }
    if (index < 0) return false;
    group.splice(index, 1);
  }
  return true;
}

type Entry = readonly [key: unknown, value: unknown];

/**
 * Pairs entries off where the right ones hold patterns. One pattern can fit several entries, so an
 * entry that finds its partner taken has the earlier holder look for another.
 */
function* pairOffPatterns(left: readonly Entry[], right: readonly Entry[]): Comparison {
  const holders = new Map<Entry, Entry>();
  function* place(entry: Entry, tried: Set<Entry>): Comparison {
    const free = right.filter(other => !holders.has(other));
    for (const other of [...free, ...holders.keys()]) {
      if (tried.has(other)) continue;
      if (!(yield [entry[0], other[0]]) || !(yield [entry[1], other[1]])) continue;
      tried.add(other);
      const holder = holders.get(other);
      if (holder && !(yield* place(holder, tried))) continue;
      holders.set(other, entry);
      return true;
    }
    return false;
  }
  for (const entry of left) if (!(yield* place(entry, new Set()))) return false;
  return true;
}

/** For two sets of one size. */
export function* compareSets(a: ReadonlySet<unknown>, b: ReadonlySet<unknown>): Comparison {
  if (holdsPattern(b)) {
    const entries = (set: ReadonlySet<unknown>): Entry[] =>
      Array.from(set, key => [key, undefined]);
    return yield* pairOffPatterns(entries(a), entries(b));
  }
  const left: Member[] = [];
  const right: Member[] = [];
  for (const member of a) {
    if (b.has(member)) continue;
    if (!isObject(member)) return false;
    left.push([member, undefined]);
  }
  for (const member of b) if (isObject(member) && !a.has(member)) right.push([member, undefined]);
  return yield* pairOff(left, right);
}

/** For two maps of one size. */
export function* compareMaps(
  a: ReadonlyMap<unknown, unknown>,
  b: ReadonlyMap<unknown, unknown>,
): Comparison {
  if (holdsPattern(b)) return yield* pairOffPatterns([...a], [...b]);
  const left: Member[] = [];
  const right: Member[] = [];
  for (const [key, value] of a) {
    if (isObject(key)) left.push([key, value]);
    else if (!b.has(key) || !(yield [value, b.get(key)])) return false;
  }
  for (const [key, value] of b) if (isObject(key)) right.push([key, value]);
  return yield* pairOff(left, right);
}

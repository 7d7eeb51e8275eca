import { sameClass } from './equal-surface';
import { isEnumerable } from './keys';
import { isObject, kindOf, tagOf, timeOf } from './kind';
import { PairSet } from './pair-set';
import { isPattern } from './pattern';

/** `undefined` means that the data is not plain, and the general comparison has to decide. */
type Verdict = boolean | undefined;

type Fields = Readonly<Record<string, unknown>>;

/** Also how a cycle is noticed, at no cost to data that has none. */
const DEEPEST = 32;
/** Pairs that took this many steps are remembered, so that shared parts are compared once. */
const WORTH_REMEMBERING = 512;

const hasSymbols = (value: object): boolean => Object.getOwnPropertySymbols(value).length > 0;

const isRecord = (value: object): value is Fields => tagOf(value) === '[object Object]';

/** Unlike `Object.keys`, this makes no string for each index. A hole could hide a named property. */
const hasItemsOnly = (list: readonly unknown[]): boolean =>
  Object.values(list).length === list.length;

class PlainComparison {
  private steps = 0;
  private proven: PairSet | undefined;

  values(a: unknown, b: unknown, depth: number): Verdict {
    if (isPattern(b)) return a === b || b.fits(a);
    if (!isObject(a) || !isObject(b)) return Object.is(a, b);
    if (a === b || this.proven?.has(a, b)) return true;
    if (depth > DEEPEST || hasSymbols(a) || hasSymbols(b)) return undefined;
    const before = this.steps;
    const verdict = sameClass(a, b) && this.objects(a, b, depth + 1);
    if (verdict && depth > 0 && this.steps - before > WORTH_REMEMBERING) {
      this.proven ??= new PairSet();
      this.proven.add(a, b);
    }
    return verdict;
  }

  private objects(a: object, b: object, depth: number): Verdict {
    if (Symbol.toStringTag in a || Symbol.toStringTag in b) return undefined;
    if (Array.isArray(a)) return Array.isArray(b) && this.lists(a, b, depth);
    if (isRecord(a)) return isRecord(b) && this.records(a, b, depth);
    if (kindOf(a) !== 'date' || kindOf(b) !== 'date') return undefined;
    if (Object.keys(a).length > 0 || Object.keys(b).length > 0) return undefined;
    return Object.is(timeOf(a), timeOf(b));
  }

  private lists(a: readonly unknown[], b: readonly unknown[], depth: number): Verdict {
    if (a.length !== b.length) return false;
    if (!hasItemsOnly(a) || !hasItemsOnly(b)) return undefined;
    this.steps += a.length;
    for (let index = 0; index < a.length; index++) {
      const left = a[index];
      const right = b[index];
      if (left && left === right) continue;
      if (!(index in a && index in b)) return undefined;
      const verdict = this.values(left, right, depth);
      if (!verdict) return verdict;
    }
    return true;
  }

  private records(a: Fields, b: Fields, depth: number): Verdict {
    const keys = Object.keys(a);
    const others = Object.keys(b);
    if (keys.length !== others.length) return false;
    this.steps += keys.length;
    let index = 0;
    for (const key of keys) {
      if (key !== others[index++] && !isEnumerable(b, key)) return false;
      const left = a[key];
      const right = b[key];
      if (left && left === right) continue;
      const verdict = this.values(left, right, depth);
      if (!verdict) return verdict;
    }
    return true;
  }
}

/** The quick comparison, for shallow trees of records, arrays, dates and primitives. */
export const comparePlain = (a: object, b: object): Verdict =>
  new PlainComparison().values(a, b, 0);

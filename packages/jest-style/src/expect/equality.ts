// What each runner takes for equal, where that is not what @vitest/expect does.
import {
  ArrayContaining,
  AsymmetricMatcher,
  equals,
  getCustomEqualityTesters,
  isError,
  iterableEquality,
  ObjectContaining,
  subsetEquality,
  type Tester,
  typeEquality,
} from '@vitest/expect';
import { stringify } from '@vitest/utils/display';
import type { Differences } from '../file/differences';
import { hasAsyncContext, withoutAsyncContext } from '../file/promises';
import { isRecord } from '../file/values';

const isStrict = (testers: readonly Tester[]): boolean => testers.includes(typeEquality);
const isIterable = (value: unknown): value is Iterable<unknown> =>
  isRecord(value) && !Array.isArray(value) && Symbol.iterator in value;

const errorMessages: Tester = (a, b, testers) =>
  isError(a) && isError(b)
    ? a.message === b.message && !(isStrict(testers) && a.constructor !== b.constructor)
    : undefined;

const errorClasses: Tester = (a, b) =>
  isError(a) && isError(b) && Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)
    ? false
    : undefined;

const arraysOfAnyLength: Tester = (a, b, testers) => {
  if (!Array.isArray(a) || !Array.isArray(b) || a.length === b.length || isStrict(testers)) return;
  const length = Math.max(a.length, b.length);
  const [first, second] = [a, b].map(array => Object.assign([], array, { length }));
  return equals(first, second, testers);
};

const invalidDates: Tester = (a, b) =>
  a instanceof Date && b instanceof Date && a !== b && Number.isNaN(Number(a)) ? false : undefined;

const promises: Tester = (a, b, testers) =>
  hasAsyncContext(a) && hasAsyncContext(b) && a !== b
    ? equals(withoutAsyncContext(a), withoutAsyncContext(b), testers, isStrict(testers))
    : undefined;

const bytesAlone: Tester = (a, b, testers) =>
  a instanceof Uint8Array && b instanceof Uint8Array && !isStrict(testers)
    ? Buffer.compare(a, b) === 0
    : undefined;

const itemsAlone: Tester = (a, b, testers) => {
  if (!testers.includes(iterableEquality) || !isIterable(a) || !isIterable(b) || 'size' in a)
    return;
  return a.constructor === b.constructor && equals([...a], [...b], testers);
};

/** The library's `toMatchObject` passes over the symbols of the expected part. */
const symbolsOfPart: Tester = (whole, part, testers) => {
  if (!isRecord(part) || !testers.includes(subsetEquality)) return;
  const fits = (key: symbol): boolean =>
    !Object.prototype.propertyIsEnumerable.call(part, key) ||
    (key in Object(whole) && equals(whole[key], Reflect.get(part, key), testers));
  return Object.getOwnPropertySymbols(part).every(fits) ? undefined : false;
};

/** The testers that make the library's equality that of the file's runner. */
export function testersOf(differences: Differences): Tester[] {
  return [
    promises,
    differences.errorEquality === 'message' && errorMessages,
    differences.errorEquality === 'class and members' && errorClasses,
    !differences.comparesArrayLengths && arraysOfAnyLength,
    !differences.invalidDatesAreEqual && invalidDates,
    differences.bufferEqualsBytes && bytesAlone,
    !differences.comparesMembersOfIterables && itemsAlone,
    differences.partHasSymbols && symbolsOfPart,
  ].filter(tester => tester !== false);
}

/** Compares two iterables by their members, as if they had no items. */
const membersAlone: Tester = (a, b, testers) =>
  testers.includes(iterableEquality)
    ? equals(
        a,
        b,
        testers.filter(tester => tester !== iterableEquality),
      )
    : undefined;

/** Runs a matcher that does not look into maps and sets. */
export function withoutItems(matcher: () => unknown): unknown {
  const testers = getCustomEqualityTesters();
  testers.push(membersAlone);
  try {
    return matcher();
  } finally {
    testers.splice(testers.indexOf(membersAlone), 1);
  }
}

/** Jest's `expect.arrayOf`, which the library lacks. */
class ArrayOf extends AsymmetricMatcher<unknown> {
  asymmetricMatch(other: unknown): boolean {
    const testers = [...getCustomEqualityTesters(), iterableEquality];
    const holds = Array.isArray(other) && other.every(item => equals(this.sample, item, testers));
    return holds !== this.inverse;
  }

  toString(): string {
    return `${this.inverse ? 'Not' : ''}ArrayOf`;
  }

  override toAsymmetricMatcher(): string {
    return `${this.toString()} ${stringify(this.sample)}`;
  }
}

/** The asymmetric matchers that depend on the runner. With `inverse`, those of `expect.not`. */
export function patternsOf(differences: Differences, inverse: boolean): object {
  const testersIn = (given: Tester[] | undefined): Tester[] | undefined =>
    differences.patternsCompareItems ? given : getCustomEqualityTesters();
  class PartOfArray extends ArrayContaining {
    override asymmetricMatch(other: unknown[], testers?: Tester[]): boolean {
      return super.asymmetricMatch(other, testersIn(testers));
    }
  }
  class PartOfObject extends ObjectContaining {
    override asymmetricMatch(other: unknown, testers?: Tester[]): boolean {
      if (differences.partNeedsObject && !isRecord(other)) return inverse;
      return super.asymmetricMatch(other, testersIn(testers));
    }
  }
  return {
    arrayOf: (sample: unknown) => new ArrayOf(sample, inverse),
    arrayContaining: (sample: unknown[]) => new PartOfArray(sample, inverse),
    objectContaining: (sample: Record<string, unknown>) => new PartOfObject(sample, inverse),
  };
}

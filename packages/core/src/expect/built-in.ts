import { calledTimes, calledWith } from './call-matchers';
import { ask, type Check } from './check';
import { contains, hasLength, hasPair, hasProp, matchesPattern } from './content-matchers';
import { match } from './match';
import { closeTo, greaterThan, gte, lessThan, lte } from './number-matchers';
import { isPromise, rejects, resolvesTo, throws } from './outcome-matchers';
import { matchesInlineSnapshot, matchesSnapshot } from './snapshot-matchers';
import type { Matchers } from './types';
import {
  done,
  equal,
  exists,
  fail,
  isArray,
  isFalse,
  isRecord,
  isTrue,
  isType,
  sameContent,
} from './value-matchers';

const deepEqual = ask(sameContent);

/** A matcher's check and how many arguments it needs. `most` is set where other libraries check a further one. */
type Entry = readonly [check: Check, needs: number, most?: number];

export const BUILT_IN: Readonly<Record<string, Entry>> = {
  done: [done, 0],
  success: [done, 0],
  succeed: [done, 0],
  fail: [fail, 0],
  failure: [fail, 0],
  exists: [exists, 0],
  equal: [equal, 1],
  equals: [equal, 1],
  deepEqual: [deepEqual, 1],
  deepEquals: [deepEqual, 1],
  match: [match, 1],
  contains: [contains, 1, 1],
  isTrue: [isTrue, 0],
  isFalse: [isFalse, 0],
  isArray: [isArray, 0],
  isObject: [isRecord, 0],
  isType: [isType, 1],
  hasLength: [hasLength, 1],
  hasProp: [hasProp, 1, 1],
  hasPair: [hasPair, 2],
  isPromise: [isPromise, 0],
  resolvesTo: [resolvesTo, 1],
  greaterThan: [greaterThan, 1],
  lessThan: [lessThan, 1],
  gte: [gte, 1],
  greaterThanOrEqualTo: [gte, 1],
  lte: [lte, 1],
  lessThanOrEqualTo: [lte, 1],
  closeTo: [closeTo, 1],
  matchesPattern: [matchesPattern, 1],
  throws: [throws, 0, 1],
  rejects: [rejects, 0, 1],
} satisfies Partial<Record<keyof Matchers, Entry>>;

/** `expect.extend` may replace these and the next, since projects had matchers of these names first. */
export const REPLACEABLE: Readonly<Record<string, Entry>> = {
  calledTimes: [calledTimes, 1, 1],
  calledWith: [calledWith, 0],
} satisfies Partial<Record<keyof Matchers, Entry>>;

export const WITHOUT_NEGATION = { matchesSnapshot, matchesInlineSnapshot };

export const negationOf = (name: string): string =>
  `not${name.charAt(0).toUpperCase()}${name.slice(1)}`;

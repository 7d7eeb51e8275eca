/// <reference types="chai" preserve="true" />

type Check = <T>(value: T, message?: string) => void;
type CheckType = (value: unknown, type: object, message?: string) => void;
type CheckThrow = (fn: object, errorLike?: unknown, pattern?: unknown, message?: string) => void;
type CheckInclusion = <T>(haystack: unknown, needle: T, message?: string) => void;

/**
 * Where chai's declarations would refuse a suite that Japa's accept. Most of these narrow their
 * argument, and TypeScript allows that only on an `assert` parameter with a type annotation.
 */
interface Relaxed {
  ok: Check;
  isOk: Check;
  isTrue: Check;
  isFalse: Check;
  isNotTrue: Check;
  isNotFalse: Check;
  isNull: Check;
  isNotNull: Check;
  exists: Check;
  notExists: Check;
  isUndefined: Check;
  isDefined: Check;
  instanceOf: CheckType;
  notInstanceOf: CheckType;
  deepInclude: CheckInclusion;
  notDeepInclude: CheckInclusion;
  notInclude: CheckInclusion;
  throw: CheckThrow;
  throws: CheckThrow;
  Throw: CheckThrow;
  doesNotThrow: CheckThrow;
}

/** The methods of chai's `assert`, with those that plugins declare. */
export type AssertMethods = Omit<Chai.Assert, keyof Relaxed> & Relaxed;

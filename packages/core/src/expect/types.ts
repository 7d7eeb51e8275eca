/**
 * What a thrown value must be: an instance of a class, an error with this text or pattern in its
 * message, an object with these properties, or one for which a function returns `true`.
 */
export type ErrorPattern =
  | string
  | RegExp
  | object
  | (abstract new (
      ...args: never[]
    ) => unknown)
  | ((error: unknown) => boolean);

/** The matchers. Merge your own into this interface, and add them with `expect.extend`. */
export interface Matchers {
  /** Holds for any value, once a promise has fulfilled. */
  done(): Promise<void>;
  /** The same as `done`. */
  success(): Promise<void>;
  /** The same as `done`. */
  succeed(): Promise<void>;
  /** Always fails. */
  fail(message?: string): Promise<void>;
  /** The same as `fail`. */
  failure(message?: string): Promise<void>;
  /** The value is not `undefined`. */
  exists(): Promise<void>;
  /** The value is `=== expected`. */
  equal(expected: unknown): Promise<void>;
  /** The same as `equal`. */
  equals(expected: unknown): Promise<void>;
  /** The value has the same class and content, as for Node's `util.isDeepStrictEqual`. */
  deepEqual(expected: unknown): Promise<void>;
  /** The same as `deepEqual`. */
  deepEquals(expected: unknown): Promise<void>;
  /** The same as `deepEqual`. */
  match(expected: unknown): Promise<void>;
  /** A string has this substring, an array or Set this item, an object or Map these entries. */
  contains(part: unknown): Promise<void>;
  /** The value is `true`. */
  isTrue(): Promise<void>;
  /** The value is `false`. */
  isFalse(): Promise<void>;
  /** The value is an array. */
  isArray(): Promise<void>;
  /** The value is an object, and not `null`, an array or a function. */
  isObject(): Promise<void>;
  /** `typeof` gives this name, or the value is an instance of this class. */
  isType(type: TypeName | (abstract new (...args: never[]) => unknown)): Promise<void>;
  /** The value's `length`, or the `size` of a Map or Set, is this number. */
  hasLength(length: number): Promise<void>;
  /** The value has this property of its own. */
  hasProp(key: PropertyKey): Promise<void>;
  /** The value has this property, own or inherited, and it is deeply equal to `expected`. */
  hasPair(key: PropertyKey, expected: unknown): Promise<void>;
  /** The value is a promise or another thenable. It is not awaited. */
  isPromise(): Promise<void>;
  /** The value is a promise whose result is deeply equal to `expected`. */
  resolvesTo(expected: unknown): Promise<void>;
  /** The number, BigInt or Date is above the limit. */
  greaterThan(limit: number | bigint | Date): Promise<void>;
  /** The number, BigInt or Date is below the limit. */
  lessThan(limit: number | bigint | Date): Promise<void>;
  /** The number, BigInt or Date is at or above the limit. */
  gte(limit: number | bigint | Date): Promise<void>;
  /** The same as `gte`. */
  greaterThanOrEqualTo(limit: number | bigint | Date): Promise<void>;
  /** The number, BigInt or Date is at or below the limit. */
  lte(limit: number | bigint | Date): Promise<void>;
  /** The same as `lte`. */
  lessThanOrEqualTo(limit: number | bigint | Date): Promise<void>;
  /** The number is at most `tolerance` from `expected`: 1e-9 if not given. */
  closeTo(expected: number, tolerance?: number): Promise<void>;
  /** The string matches this regular expression. */
  matchesPattern(pattern: RegExp): Promise<void>;
  /** Calling the function throws, and what it throws fits the pattern. */
  throws(pattern?: ErrorPattern): Promise<void>;
  /** The promise, or the one that the function returns, rejects with what fits the pattern. */
  rejects(pattern?: ErrorPattern): Promise<void>;
  /** The mock function was called exactly this often. */
  calledTimes(times: number): Promise<void>;
  /** One of the mock function's calls had these arguments, deeply equal, and no others. */
  calledWith(...args: unknown[]): Promise<void>;
}

/** The matchers that have no negation. */
interface SnapshotMatchers {
  /** The value is printed as in this test's stored snapshot, which the first run writes. */
  matchesSnapshot(name?: string): Promise<void>;
  /** The value is printed as this text, which the first run writes into the call. */
  matchesInlineSnapshot(text?: string): Promise<void>;
}

/** Stands for every value of some kind, at any depth of what a deep matcher expects. */
export interface Pattern {
  /** Whether the value is one of those that it stands for. */
  fits(value: unknown): boolean;
}

type TypeName =
  | 'array'
  | 'bigint'
  | 'boolean'
  | 'function'
  | 'null'
  | 'number'
  | 'object'
  | 'string'
  | 'symbol'
  | 'undefined';

/** What `expect(value)` gives: each matcher, and its negation, such as `notEqual`. */
export type Expectation = Matchers &
  SnapshotMatchers & {
    [Name in keyof Matchers as `not${Capitalize<Name>}`]: Matchers[Name];
  };

/** A custom matcher's verdict. `message` is shown on failure, and should read well negated too. */
export type MatcherResult =
  boolean | { pass: boolean; message?: string; actual?: unknown; expected?: unknown };

/** A matcher for `expect.extend`. It is given the awaited value, then the caller's arguments. */
export type CustomMatcher = (
  // biome-ignore lint/suspicious/noExplicitAny: lets a matcher leave out or narrow its parameter types.
  ...valueAndArguments: any[]
) => MatcherResult | PromiseLike<MatcherResult>;

/** The type of `expect`. */
export interface Expect {
  /** Starts an expectation about a value. A promise is awaited first. */
  (value?: unknown): Expectation;
  /** Calls the function with these arguments, and starts an expectation about what that gives. */
  <Args extends readonly unknown[]>(
    fn: (...args: Args) => unknown,
    args: Readonly<NoInfer<Args>>,
  ): Expectation;
  /** Adds matchers, each with its negation. */
  extend(matchers: Readonly<Record<string, CustomMatcher>>): void;
  /** Stands for any value of this class, such as `String` or `Date`, or with this `typeof` name. */
  any(
    type: TypeName | (abstract new (...args: never[]) => unknown) | typeof BigInt | typeof Symbol,
  ): Pattern;
  /** Stands for any value but `null` and `undefined`. */
  anything(): Pattern;
  /** Stands for a string with this substring, an object or Map with these entries, or a list with these items. */
  containing(part: unknown): Pattern;
  /** Stands for any string that matches. */
  matching(regexp: RegExp): Pattern;
}

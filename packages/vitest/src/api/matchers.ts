import type { Assert, ChaiStart } from './chai';

type Class = abstract new (...args: never[]) => unknown;

/**
 * Add the types of your own matchers to this interface, with `declare module 'gunner/vitest'`.
 * `Result` is `void`, or a promise after `resolves` and `rejects`.
 */
// biome-ignore lint/suspicious/noEmptyInterface lint/correctness/noUnusedVariables: users fill it.
export interface Matchers<Result = void, Received = unknown> {}

/** Vitest's own matchers. */
export interface BuiltInMatchers<Result, Received> {
  toBe<Expected>(expected: Expected): Result;
  toEqual<Expected>(expected: Expected): Result;
  toStrictEqual<Expected>(expected: Expected): Result;
  toMatchObject<Expected extends object>(expected: Expected): Result;
  toMatch(expected: string | RegExp): Result;
  toContain<Expected>(item: Expected): Result;
  toContainEqual<Expected>(item: Expected): Result;
  toHaveLength(length: number): Result;
  toHaveProperty(path: string | readonly (string | number)[], value?: unknown): Result;
  toBeTruthy(): Result;
  toBeFalsy(): Result;
  toBeDefined(): Result;
  toBeUndefined(): Result;
  toBeNull(): Result;
  toBeNullable(): Result;
  toBeNaN(): Result;
  toBeOneOf(choices: readonly unknown[] | ReadonlySet<unknown>): Result;
  toBeTypeOf(
    type:
      | 'bigint'
      | 'boolean'
      | 'function'
      | 'number'
      | 'object'
      | 'string'
      | 'symbol'
      | 'undefined',
  ): Result;
  toBeInstanceOf(type: Class): Result;
  toBeGreaterThan(limit: number | bigint): Result;
  toBeGreaterThanOrEqual(limit: number | bigint): Result;
  toBeLessThan(limit: number | bigint): Result;
  toBeLessThanOrEqual(limit: number | bigint): Result;
  toBeCloseTo(expected: number, digits?: number): Result;
  toSatisfy(holds: (value: Received) => unknown, message?: string): Result;
  toThrow(expected?: unknown): Result;
  toThrowError(expected?: unknown): Result;

  toHaveBeenCalled(): Result;
  toHaveBeenCalledOnce(): Result;
  toHaveBeenCalledTimes(times: number): Result;
  toHaveBeenCalledWith<Args extends unknown[]>(...args: Args): Result;
  toHaveBeenCalledExactlyOnceWith<Args extends unknown[]>(...args: Args): Result;
  toHaveBeenLastCalledWith<Args extends unknown[]>(...args: Args): Result;
  toHaveBeenNthCalledWith<Args extends unknown[]>(nth: number, ...args: Args): Result;
  toHaveBeenCalledBefore(other: object, failIfNeverCalled?: boolean): Result;
  toHaveBeenCalledAfter(other: object, failIfNeverCalled?: boolean): Result;
  toHaveReturned(): Result;
  toHaveReturnedTimes(times: number): Result;
  toHaveReturnedWith(value: unknown): Result;
  toHaveLastReturnedWith(value: unknown): Result;
  toHaveNthReturnedWith(nth: number, value: unknown): Result;
  toHaveResolved(): Result;
  toHaveResolvedTimes(times: number): Result;
  toHaveResolvedWith(value: unknown): Result;
  toHaveLastResolvedWith(value: unknown): Result;
  toHaveNthResolvedWith(nth: number, value: unknown): Result;
  toHaveBeenExhausted(): Result;
  toBeCalled(): Result;
  toBeCalledTimes(times: number): Result;
  toBeCalledWith<Args extends unknown[]>(...args: Args): Result;

  toMatchSnapshot(hint?: string): Result;
  toMatchSnapshot(properties: object, hint?: string): Result;
  toMatchInlineSnapshot(snapshot?: string): Result;
  toMatchInlineSnapshot(properties: object, snapshot?: string): Result;
  toMatchFileSnapshot(path: string, hint?: string): Promise<void>;
  toThrowErrorMatchingSnapshot(hint?: string): Result;
  toThrowErrorMatchingInlineSnapshot(snapshot?: string): Result;
}

/** What `expect(value)` gives. */
export interface Assertion<Result = void, Received = unknown>
  extends BuiltInMatchers<Result, Received>,
    Matchers<Result, Received>,
    ChaiStart {
  readonly not: Assertion<Result, Received>;
  readonly resolves: Assertion<Promise<void>, Awaited<Received>>;
  readonly rejects: Assertion<Promise<void>>;
}

// biome-ignore lint/suspicious/noExplicitAny: a pattern stands where a value of any type is expected.
type Pattern = any;

/** Patterns that stand for a value at any depth of what is expected. */
export interface AsymmetricMatchers {
  stringContaining(text: string): Pattern;
  stringMatching(pattern: string | RegExp): Pattern;
  objectContaining<Part extends object>(part: Part): Pattern;
  arrayContaining<Item>(items: readonly Item[]): Pattern;
  closeTo(expected: number, digits?: number): Pattern;
  schemaMatching(schema: object): Pattern;
  toBeOneOf(choices: readonly unknown[] | ReadonlySet<unknown>): Pattern;
}

/** The `this` of a matcher that is given to `expect.extend`. */
export interface MatcherState {
  readonly isNot: boolean;
  readonly promise: '' | 'resolves' | 'rejects';
  readonly currentTestName: string | undefined;
  readonly testPath: string;
  readonly assertionCalls: number;
  equals(a: unknown, b: unknown): boolean;
  readonly utils: {
    matcherHint(name: string, received?: string, expected?: string, options?: object): string;
    printExpected(value: unknown): string;
    printReceived(value: unknown): string;
    stringify(value: unknown): string;
    diff(expected: unknown, received: unknown): string | undefined;
  };
}

/** What a matcher returns. With `actual` and `expected`, a failure shows a diff. */
export interface MatcherResult {
  readonly pass: boolean;
  message(): string;
  readonly actual?: unknown;
  readonly expected?: unknown;
}

// biome-ignore lint/suspicious/noExplicitAny: a callback may leave its parameters without types, or give them any.
type Given = any;

type Matcher = (this: MatcherState, ...args: Given[]) => MatcherResult | Promise<MatcherResult>;

type Tester = (this: Pick<MatcherState, 'equals'>, a: Given, b: Given) => boolean | undefined;

/** Prints the values that pass its `test`, in the way of a plug-in of pretty-format. */
interface Serializer {
  test(value: Given): unknown;
  serialize?(value: Given, ...rest: Given[]): string;
  print?(value: Given, ...rest: Given[]): string;
}

/** The type of `expect`. */
export interface ExpectStatic extends AsymmetricMatchers, Matchers<Pattern> {
  <Received>(value: Received, message?: string): Assertion<void, Received>;
  /** A failure is recorded, and the test goes on. */
  soft<Received>(value: Received, message?: string): Assertion<void, Received>;
  /** Calls `source` until the matcher holds, or the time is up. */
  poll<Received>(
    source: (context: { readonly signal: AbortSignal }) => Received,
    options?: { readonly interval?: number; readonly timeout?: number; readonly message?: string },
  ): Assertion<Promise<void>, Awaited<Received>>;
  readonly not: AsymmetricMatchers;
  readonly assert: Assert;
  any(type: unknown): Pattern;
  anything(): Pattern;
  assertions(count: number): void;
  hasAssertions(): void;
  unreachable(message?: string): never;
  fail(message?: string): never;
  extend(matchers: Readonly<Record<string, Matcher>>): void;
  addEqualityTesters(testers: readonly Tester[]): void;
  addSnapshotSerializer(serializer: Serializer): void;
  getState(): Pick<MatcherState, 'currentTestName' | 'testPath' | 'assertionCalls'>;
}

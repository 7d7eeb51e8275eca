type Class = abstract new (...args: never[]) => unknown;

/**
 * Add the types of your own matchers to this interface, with `declare module 'gunner/vitest'`.
 * `Result` is `void`, or a promise after `resolves` and `rejects`.
 */
// biome-ignore lint/suspicious/noEmptyInterface lint/correctness/noUnusedVariables: users fill it.
export interface Matchers<Result = void, Received = unknown> {}

/** Vitest's own matchers. */
export interface BuiltInMatchers<Result, Received> {
  toBe(expected: unknown): Result;
  toEqual(expected: unknown): Result;
  toStrictEqual(expected: unknown): Result;
  toMatchObject(expected: object): Result;
  toMatch(expected: string | RegExp): Result;
  toContain(item: unknown): Result;
  toContainEqual(item: unknown): Result;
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
  toHaveBeenCalledWith(...args: unknown[]): Result;
  toHaveBeenCalledExactlyOnceWith(...args: unknown[]): Result;
  toHaveBeenLastCalledWith(...args: unknown[]): Result;
  toHaveBeenNthCalledWith(nth: number, ...args: unknown[]): Result;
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
  toBeCalledWith(...args: unknown[]): Result;

  toMatchSnapshot(hint?: string): Result;
  toMatchSnapshot(properties: object, hint?: string): Result;
  toMatchInlineSnapshot(snapshot?: string): Result;
  toMatchInlineSnapshot(properties: object, snapshot?: string): Result;
  toMatchFileSnapshot(path: string, hint?: string): Promise<void>;
  toThrowErrorMatchingSnapshot(hint?: string): Result;
  toThrowErrorMatchingInlineSnapshot(snapshot?: string): Result;
}

/** chai's words, as in `expect(list).to.have.lengthOf(2)`. A wrong one fails when the test runs. */
export interface ChaiChain {
  (...args: unknown[]): ChaiChain;
  // biome-ignore lint/suspicious/noExplicitAny: plug-ins add words, and an index signature of a known type would make each one optional.
  [word: string]: any;
}

/** What `expect(value)` gives. */
export interface Assertion<Result = void, Received = unknown>
  extends BuiltInMatchers<Result, Received>,
    Matchers<Result, Received> {
  readonly not: Assertion<Result, Received>;
  readonly resolves: Assertion<Promise<void>, Awaited<Received>>;
  readonly rejects: Assertion<Promise<void>>;
  readonly to: ChaiChain;
}

// biome-ignore lint/suspicious/noExplicitAny: a pattern stands where a value of any type is expected.
type Pattern = any;

/** Patterns that stand for a value at any depth of what is expected. */
export interface AsymmetricMatchers {
  stringContaining(text: string): Pattern;
  stringMatching(pattern: string | RegExp): Pattern;
  objectContaining(part: object): Pattern;
  arrayContaining(items: readonly unknown[]): Pattern;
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

type Matcher = (this: MatcherState, ...args: never[]) => MatcherResult | Promise<MatcherResult>;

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
  any(type: unknown): Pattern;
  anything(): Pattern;
  assertions(count: number): void;
  hasAssertions(): void;
  unreachable(message?: string): never;
  fail(message?: string): never;
  extend(matchers: Readonly<Record<string, Matcher>>): void;
  addEqualityTesters(testers: readonly ((a: unknown, b: unknown) => boolean | undefined)[]): void;
  addSnapshotSerializer(serializer: object): void;
  getState(): Pick<MatcherState, 'currentTestName' | 'testPath' | 'assertionCalls'>;
}

/** chai's `assert`. */
export interface Assert {
  (value: unknown, message?: string): asserts value;
  // biome-ignore lint/suspicious/noExplicitAny: as for `ChaiChain`.
  [method: string]: any;
}

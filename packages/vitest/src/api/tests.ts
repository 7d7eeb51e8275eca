import type { TestOptions } from '@gunner/jest-style';
import type { ExpectStatic } from './matchers';

/** A test, as its context shows it. */
export interface Task {
  readonly id: string;
  readonly name: string;
  /** The titles of its suites and its own. */
  readonly fullTestName: string;
  readonly meta: Record<string, unknown>;
  readonly file: {
    readonly name: string;
    readonly filepath: string;
    readonly projectName?: string;
  };
  readonly result: {
    readonly state: 'run' | 'pass' | 'fail' | 'skip';
    readonly retryCount: number;
    readonly errors?: readonly Error[];
  };
}

/** What a test and its `beforeEach` and `afterEach` hooks are given. */
export interface TestContext {
  readonly task: Task;
  readonly expect: ExpectStatic;
  /** Aborted on a timeout, and when the run is cancelled. */
  readonly signal: AbortSignal;
  skip(note?: string): never;
  skip(condition: boolean, note?: string): void;
  /** Adds a line to the test's output, and the attachment to its report. */
  annotate(message: string, attachment?: Attachment): Promise<unknown>;
  annotate(message: string, type: string, attachment?: Attachment): Promise<unknown>;
  onTestFinished(listener: (context: TestContext) => unknown): void;
  onTestFailed(listener: (context: TestContext) => unknown): void;
}

interface Attachment {
  readonly path?: string;
  readonly body?: string | Uint8Array;
  readonly bodyEncoding?: 'base64' | 'utf-8';
  readonly contentType?: string;
}

type Name = string | { readonly name: string };

/** Defines a test or a suite whose function takes `Args`. */
interface Define<Args extends readonly unknown[]> {
  (name: Name, body?: (...args: Args) => unknown, timeout?: number): void;
  (name: Name, options: TestOptions, body?: (...args: Args) => unknown): void;
}

// biome-ignore lint/suspicious/noExplicitAny: the columns of a template have no types.
type TemplateRow = Record<string, any>;

type Mark = 'skip' | 'only' | 'todo' | 'concurrent' | 'sequential';

/** `test` or `describe`, with the words that can follow it. */
type Chain<
  Args extends readonly unknown[],
  Words extends string,
  AfterRow extends readonly unknown[] = Args,
> = Define<Args> & {
  readonly [Word in Words]: Chain<Args, Words, AfterRow>;
} & {
  skipIf(condition: unknown): Chain<Args, Words, AfterRow>;
  runIf(condition: unknown): Chain<Args, Words, AfterRow>;
  /** Defines one for each row. The items of a row that is an array are separate arguments. */
  each(table: TemplateStringsArray, ...values: unknown[]): Define<[TemplateRow]>;
  each<Row extends readonly unknown[] | [unknown]>(rows: readonly Row[]): Define<[...Row]>;
  each<Row>(rows: readonly Row[]): Define<[Row]>;
  /** Defines one for each row. A test gets the row, and then its context. */
  for(table: TemplateStringsArray, ...values: unknown[]): Define<[TemplateRow, ...AfterRow]>;
  for<Row>(rows: readonly Row[]): Define<[Row, ...AfterRow]>;
};

/** The type of `describe`. */
export type SuiteAPI = Chain<[test: TestAPI], Mark | 'shuffle', []>;

interface FixtureOptions {
  /** It is set up for every test, whether that asks for it or not. */
  readonly auto?: boolean;
  /** A value that is provided under its name takes its place. */
  readonly injected?: boolean;
  readonly scope?: 'test' | 'file' | 'worker';
}

type SetUp<Value, Context> = (context: Context, use: (value: Value) => Promise<void>) => unknown;
type Fixture<Value, Context> =
  SetUp<Value, Context> | (Value extends (...args: never[]) => unknown ? never : Value);

/** Fixtures by name: each a value or a function that passes one to `use`, with or without options. */
export type Fixtures<Added, Context> = {
  [Key in keyof Added]:
    | Fixture<Added[Key], Context>
    | [Fixture<Added[Key], Context>, FixtureOptions];
};

type Build<Value, Context> = (
  context: Context,
  fixture: { onCleanup(fn: () => unknown): void },
) => Value;

/** A hook whose function takes `Args`. */
export type Hook<Args extends readonly unknown[]> = (
  body: (...args: Args) => unknown,
  timeout?: number,
) => void;

/** `beforeEach` or `afterEach`. `Added` is what hooks add to the context. */
export type EachHook = <Added = object>(
  body: (context: TestContext & Added) => unknown,
  timeout?: number,
) => void;

/** The type of `test`. `Extra` are its fixtures. */
export type TestAPI<Extra = object> = Chain<[TestContext & Extra], Mark | 'fails'> & {
  /** `Added` is what hooks add to the context. */
  <Added>(
    name: Name,
    body: (context: TestContext & Extra & Added) => unknown,
    timeout?: number,
  ): void;
  /** Gives a `test` with more fixtures. A test gets those that it destructures from its context. */
  extend<Added extends object>(
    fixtures: Fixtures<Added, TestContext & Extra & Added>,
  ): TestAPI<Extra & Added>;
  extend<Key extends string, Value>(
    name: Key,
    build: Build<Value, TestContext & Extra>,
  ): TestAPI<Extra & Record<Key, Awaited<Value>>>;
  extend<Key extends string, Value>(
    name: Key,
    options: FixtureOptions,
    build: Build<Value, TestContext & Extra>,
  ): TestAPI<Extra & Record<Key, Awaited<Value>>>;
  extend<Key extends string, Value>(name: Key, value: Value): TestAPI<Extra & Record<Key, Value>>;
  extend<Key extends string, Value>(
    name: Key,
    options: FixtureOptions,
    value: Value,
  ): TestAPI<Extra & Record<Key, Value>>;
  /** Replaces fixtures for the suite that is being defined. */
  override(fixtures: Partial<Fixtures<Extra, TestContext & Extra>>): TestAPI<Extra>;
  override<Key extends keyof Extra>(
    name: Key,
    value: Extra[Key] | Build<Extra[Key] | Promise<Extra[Key]>, TestContext & Extra>,
  ): TestAPI<Extra>;
  readonly describe: SuiteAPI;
  readonly beforeAll: Hook<[Extra]>;
  readonly afterAll: Hook<[Extra]>;
  readonly aroundAll: Hook<[run: () => Promise<void>, Extra]>;
  readonly beforeEach: Hook<[TestContext & Extra]>;
  readonly afterEach: Hook<[TestContext & Extra]>;
  readonly aroundEach: Hook<[run: () => Promise<void>, TestContext & Extra]>;
};

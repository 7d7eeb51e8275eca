import type { HookContext, TestContext } from '../define/context';
import { check, checkOptions, rules } from '../define/option-checks';
import { Suite, type SuiteOptions } from '../define/suite';
import type { TestOptions } from '../define/test';
import type { EventName, Listener, WildcardListener } from '../events/event-map';
import type { ErrorData, TestResult } from '../events/payloads';
import { runSuite } from '../run/start';
import { printInline } from '../values/print';
import { rowTitles } from './row-titles';
import { type GunnerDefaults, type GunnerRunOptions, toEngineOptions } from './run-options';
import type {
  EndState,
  GunnerState,
  InGroup,
  Stored,
  WithEvery,
  WithStart,
  WithTitled,
} from './state-types';

/** A test of a `Gunner`. */
export type TestFunction<S extends Stored = Stored, Title = never> = (
  state: GunnerState<S, Title>,
  context: TestContext,
) => unknown;

/** The results of a run. `ok` and `errors` are not enumerable, so it compares as a plain array. */
export interface RunResults extends Array<TestResult> {
  /** The run's verdict, which more than a failed test can turn. */
  readonly ok: boolean;
  /** The errors that belong to no test. */
  readonly errors: readonly ErrorData[];
}

/** A group's options. Its tests inherit them, except `concurrent`, which lets it overlap its siblings. */
export type GroupOptions = Omit<TestOptions, 'failing'> & Pick<SuiteOptions, 'concurrency'>;

type Callback = (state: never, context: never) => unknown;

/** The engine stores what hooks return, whatever it is. Its types are a promise of this class alone. */
function untyped(fn: Callback): (...args: unknown[]) => unknown;
function untyped(fn: unknown): unknown {
  return fn;
}

/** A suite of tests and hooks. Chain its calls, and TypeScript infers the state. */
export class Gunner<out S extends Stored = Stored> {
  /** The target of a hook that runs once, before all tests. */
  static readonly Start: unique symbol = Symbol.for('gunner.start');
  /** The target of a hook that runs once, after all tests. */
  static readonly End: unique symbol = Symbol.for('gunner.end');
  /** For a runner that extends this class: what to do when `run` gets no reporter, or is never called. */
  protected static readonly defaults: GunnerDefaults = {};

  readonly #suite: Suite;
  readonly #isGroup: boolean;
  readonly #defaults: GunnerDefaults;

  constructor(name?: string | { name?: string | undefined });
  /** @internal */
  constructor(group: Suite);
  constructor(name: string | { name?: string | undefined } | Suite = '') {
    this.#defaults = new.target.defaults;
    this.#isGroup = name instanceof Suite;
    if (name instanceof Suite) {
      this.#suite = name;
      return;
    }
    if (typeof name !== 'string') checkOptions('new Gunner()', name, { name: rules.text });
    const title = typeof name === 'string' ? name : name.name;
    this.#suite = new Suite(title, { uniqueTitles: true, mustRun: this.#defaults.mustRun });
  }

  /** The suite's name. Empty if it has none. */
  get name(): string {
    return this.#suite.title;
  }

  /** Adds a test. It fails when it throws or rejects, or when an expectation fails unhandled. */
  test<Title extends string>(
    title: Title,
    fn: TestFunction<S, Title>,
    options?: TestOptions,
  ): this {
    if (typeof fn !== 'function') {
      throw new TypeError(
        `test(${printInline(title)}, fn) needs a function, not ${printInline(fn)}. Options come third; for a test still to write, use todo(title).`,
      );
    }
    this.#suite.test(title, untyped(fn), options);
    return this;
  }

  /** Adds a test that is reported as skipped. */
  skip<Title extends string>(
    title: Title,
    fn?: TestFunction<S, Title>,
    options?: TestOptions,
  ): this {
    this.#suite.test(title, fn && untyped(fn), { ...options, skip: options?.skip || true });
    return this;
  }

  /** Adds a test, and leaves out those that are not marked so. Fails the run in CI. */
  only<Title extends string>(
    title: Title,
    fn: TestFunction<S, Title>,
    options?: TestOptions,
  ): this {
    return this.test(title, fn, { ...options, only: true });
  }

  /** Adds a test that is known to fail. It passes while it does, and fails once it does not. */
  failing<Title extends string>(
    title: Title,
    fn: TestFunction<S, Title>,
    options?: TestOptions,
  ): this {
    return this.test(title, fn, { ...options, failing: true });
  }

  /** Notes a test that is still to be written. */
  todo(title: string): this {
    this.#suite.test(title);
    return this;
  }

  /** Adds a test for each row. In the title, `%s` is the row or its next item, `$key` its property, `%#` its index. */
  each<Row>(
    rows: Iterable<Row>,
    title: string | ((row: Row, index: number) => string),
    fn: (row: Row, state: GunnerState<S>, context: TestContext) => unknown,
    options?: TestOptions,
  ): this {
    const list = typeof rows === 'object' && Symbol.iterator in Object(rows) ? [...rows] : [];
    if (list.length === 0) {
      throw new TypeError(
        `each(rows, title, fn) needs at least one row, but got ${printInline(rows)}.`,
      );
    }
    if (typeof title !== 'function') check('The title of each()', title, rules.text);
    check('The third argument of each()', fn, rules.function);
    const titles = rowTitles(list, title);
    list.forEach((row, index) => {
      const body = (state: GunnerState<S>, context: TestContext): unknown =>
        fn(row, state, context);
      this.#suite.test(titles[index] ?? '', untyped(body), options);
    });
    return this;
  }

  /** Nests a suite, which inherits the state and the `'*'` hooks. `define` adds its tests at once. */
  group(
    title: string,
    define: (group: Gunner<InGroup<S>>) => unknown,
    options?: GroupOptions,
  ): this {
    check('The second argument of group()', define, rules.function);
    const own: SuiteOptions = { ...options, uniqueTitles: true };
    if (define(new Gunner(this.#suite.suite(title, own))) instanceof Promise) {
      throw new TypeError(
        `The function of the group "${title}" is async, so its tests could come too late. Await things in a Start hook instead.`,
      );
    }
    return this;
  }

  /** Adds a hook that runs once, before all tests. Its value is stored in `'@start'` under `label`. */
  before<Value, Label extends string = string>(
    target: typeof Gunner.Start,
    fn: (state: GunnerState<S>, context: HookContext) => Value,
    label?: Label,
  ): Gunner<WithStart<S, Label, Value>>;
  /** Adds a hook that runs once, after all tests, and gets their `'@results'`. */
  before(
    target: typeof Gunner.End,
    fn: (state: EndState<S>, context: HookContext) => unknown,
    label?: string,
  ): this;
  /** Adds a hook that runs before every test. Its value is stored in `'@every'` under `label`. */
  before<Value, Label extends string = string>(
    target: '*',
    fn: (state: GunnerState<S>, context: TestContext) => Value,
    label?: Label,
  ): Gunner<WithEvery<S, Label, Value>>;
  /** Adds a hook that runs before the test with this title. Its value is stored in `'@this'` under `label`. */
  before<Title extends string, Value, Label extends string = string>(
    target: Title,
    fn: (state: GunnerState<S, Title>, context: TestContext) => Value,
    label?: Label,
  ): Gunner<WithTitled<S, Title, Label, Value>>;
  before(target: string | symbol, fn: Callback, label?: string): unknown {
    if (target === Gunner.Start) this.#suite.hook('start', untyped(fn), { label });
    else if (target === Gunner.End) this.#suite.hook('end', untyped(fn), { label });
    else this.#hookTests('before', target, fn, label);
    return this;
  }

  /** Adds a hook that runs after every test (`'*'`) or the one with this title, failed or not. */
  after<Title extends string>(target: Title, fn: TestFunction<S, Title>, label?: string): this {
    const given: unknown = target;
    if (given === Gunner.Start || given === Gunner.End) {
      throw new TypeError(
        "after() takes '*' or a test's title. To run code once after all tests, use before(Gunner.End, …).",
      );
    }
    this.#hookTests('after', target, fn, label);
    return this;
  }

  /** Listens to an event of this suite's runs, or to all of them with `'*'`. */
  on<Name extends EventName>(type: Name, listener: Listener<Name>): this;
  on(type: '*', listener: WildcardListener): this;
  on(...args: unknown[]): this {
    Reflect.apply(this.#suite.events.on, undefined, args);
    return this;
  }

  /** Removes a listener, or all listeners of the event. */
  off<Name extends EventName>(type: Name, listener?: Listener<Name>): this;
  off(type: '*', listener?: WildcardListener): this;
  off(...args: unknown[]): this {
    Reflect.apply(this.#suite.events.off, undefined, args);
    return this;
  }

  /** Runs the tests, and resolves to their results whether or not they fail. Each call starts fresh. */
  async run(options: GunnerRunOptions = {}): Promise<RunResults> {
    if (this.#isGroup) {
      throw new TypeError(
        `The group "${this.name}" cannot run alone. Call run() on the outer Gunner.`,
      );
    }
    const all = toEngineOptions(options, this.#defaults, this.#suite);
    const { ok, errors, results } = await runSuite(this.#suite, all);
    const hidden = { enumerable: false };
    return Object.defineProperties(Object.assign(results, { ok, errors }), {
      ok: hidden,
      errors: hidden,
    });
  }

  #hookTests(
    kind: 'before' | 'after',
    target: unknown,
    fn: Callback,
    label: string | undefined,
  ): void {
    if (typeof target !== 'string') {
      const targets =
        kind === 'before'
          ? "Gunner.Start, '*', a test's title or Gunner.End"
          : "'*' or a test's title";
      throw new TypeError(
        `${kind}(target, fn) takes ${targets} first, not ${printInline(target)}.`,
      );
    }
    this.#suite.hook(kind, untyped(fn), { label, test: target === '*' ? undefined : target });
  }
}

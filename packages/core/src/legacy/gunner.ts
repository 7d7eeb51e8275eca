import {
  Gunner as Current,
  type Expect,
  expect,
  type HookBody,
  type RunOptions,
  type RunResults,
  runSuite,
  Suite,
} from '@gunner/core';
import {
  type LegacyEndState,
  type LegacyResult,
  type LegacyState,
  legacyEndState,
  legacyResult,
  legacyState,
} from './state';

/** A test in the earlier form. */
export type LegacyTest = (expect: Expect, state: LegacyState) => unknown;

/** A hook in the earlier form. */
export type LegacyHook<State = LegacyState> = (state: State) => unknown;

type Target = string | typeof Current.Start | typeof Current.End;

function checkFunction(method: string, fn: unknown): void {
  if (typeof fn !== 'function') {
    throw new TypeError(`${method}() takes a function second, not a value of type ${typeof fn}.`);
  }
}

/** A suite written for `@klenty/gunner` 0.6. */
export class Gunner {
  /** The target of a hook that runs once, before all tests. */
  static readonly Start: typeof Current.Start = Current.Start;
  /** The target of a hook that runs once, after all tests. */
  static readonly End: typeof Current.End = Current.End;
  /** The `expect` that tests are given. */
  static readonly expect: Expect = expect;

  readonly #suite: Suite;
  /** The hooks on the constants. Those of `after` follow even `before` hooks that are added later. */
  readonly #once: Record<'start' | 'end', Record<'before' | 'after', HookBody[]>> = {
    start: { before: [], after: [] },
    end: { before: [], after: [] },
  };
  #stored = 0;

  constructor(options?: string | { name?: string | undefined }) {
    const name = typeof options === 'string' ? options : options?.name;
    this.#suite = new Suite(name, { mustRun: true });
  }

  /** The suite's name. Empty if it has none. */
  get name(): string {
    return this.#suite.title;
  }

  /** Adds a test, which is given `expect` and the state. */
  test(title: string, fn: LegacyTest): this {
    checkFunction('test', fn);
    this.#suite.test(title, state => fn(expect, legacyState(state)));
    return this;
  }

  /** Adds a hook before the start, the end, every test (`'*'`) or the test with this title. */
  before(target: typeof Current.End, fn: LegacyHook<LegacyEndState>): this;
  before(target: Target, fn: LegacyHook): this;
  before(target: Target, fn: LegacyHook<never>): this {
    checkFunction('before', fn);
    this.#hook('before', target, fn);
    return this;
  }

  /** Adds a hook after every test (`'*'`), the test with this title, or a constant's `before` hooks. */
  after(target: typeof Current.End, fn: LegacyHook<LegacyEndState>): this;
  after(target: Target, fn: LegacyHook): this;
  after(target: Target, fn: LegacyHook<never>): this {
    checkFunction('after', fn);
    this.#hook('after', target, fn);
    return this;
  }

  /** Runs the tests, and resolves to their results whether or not they fail. */
  async run(options: RunOptions = {}): Promise<LegacyResult[] & Pick<RunResults, 'ok' | 'errors'>> {
    const { ok, errors, results } = await runSuite(this.#suite, options);
    const hidden = { enumerable: false };
    return Object.defineProperties(Object.assign(results.map(legacyResult), { ok, errors }), {
      ok: hidden,
      errors: hidden,
    });
  }

  /** The engine gets one more turn for the constant, and which hook has that turn is found then. */
  #hookOnce(when: 'start' | 'end', kind: 'before' | 'after', body: HookBody, label?: string): void {
    const { before, after } = this.#once[when];
    const turn = before.length + after.length;
    this.#once[when][kind].push(body);
    this.#suite.hook(when, (...args) => [...before, ...after][turn]?.(...args), { label });
  }

  #hook(kind: 'before' | 'after', target: Target, fn: LegacyHook<never>): void {
    const label = String(this.#stored++);
    const view = target === Gunner.End ? legacyEndState : legacyState;
    const body: HookBody = state => Reflect.apply(fn, undefined, [view(state)]);
    if (target === Gunner.Start) this.#hookOnce('start', kind, body, label);
    else if (target === Gunner.End) this.#hookOnce('end', kind, body);
    else if (typeof target === 'string') {
      const test = target === '*' ? undefined : target;
      this.#suite.hook(kind, body, kind === 'before' ? { label, test } : { test });
    } else {
      throw new TypeError(`${kind}() takes Gunner.Start, Gunner.End, '*' or a test's title first.`);
    }
  }
}

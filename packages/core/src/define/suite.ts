import type { RunEvents } from '../events/event-map';
import type { HookKind, State } from '../events/payloads';
import { resolved } from '../host/clock';
import type { HookContext, TestBody, TestContext } from './context';
import { defineHook, type HookBody, type HookDefinition, type HookOptions } from './hook';
import { observer } from './observer';
import { check, checkOptions, type Rule, rules } from './option-checks';
import { Root } from './root';
import { defineTest, type EngineTestOptions, type TestDefinition, type TestOptions } from './test';

/** What a suite can be told. Its tests and nested suites inherit all but `concurrent` and the last three. */
export interface SuiteOptions extends Omit<TestOptions, 'failing'> {
  /** How many of its tests may be under way at once: 1 by default. */
  concurrency?: number | undefined;
  /** `true` lets a nested suite be under way beside its siblings. By default it runs alone. */
  concurrent?: boolean | undefined;
  /** The file that its tests are reported under. By default, the one that made the suite. */
  file?: string | undefined;
  /** The time limit when neither a test, a suite nor the run sets one, in place of 5000 ms. */
  defaultTimeout?: number | undefined;
  /** A retry runs the body alone, between one round of before and after hooks. */
  retryBodyOnly?: boolean | undefined;
  /** A failed before or after hook skips the rest of the suite. */
  stopOnHookFailure?: boolean | undefined;
  /** Run its hooks for tests that are marked as skipped or to do as well. */
  alwaysRunHooks?: boolean | undefined;
  /** Run its own tests before its nested suites, wherever they were defined. */
  testsFirst?: boolean | undefined;
  /** Throw when two of its tests have the same title. */
  uniqueTitles?: boolean | undefined;
  /** For a top-level suite: fail the process if it ends with tests that no run has taken on. */
  mustRun?: boolean | undefined;
  /**
   * For a top-level suite: a suite of hooks that it shares with others, as of other files. Of the
   * suites that are queued together, the first runs its Start hooks and the last its End hooks, and
   * `only` in one leaves out the tests of all.
   */
  within?: Suite | undefined;
}

/** @internal Not by `instanceof`, since a suite may come from another copy of core. */
export const SUITE_RULE: Rule = [
  'a Suite (a Gunner has its own run())',
  value => Object(value).kind === 'suite',
];

const OPTION_RULES: Record<keyof SuiteOptions, Rule> = {
  timeout: rules.time,
  retries: rules.count,
  skip: rules.reason,
  only: rules.flag,
  tags: rules.tags,
  file: rules.text,
  defaultTimeout: rules.time,
  retryBodyOnly: rules.flag,
  stopOnHookFailure: rules.flag,
  alwaysRunHooks: rules.flag,
  testsFirst: rules.flag,
  uniqueTitles: rules.flag,
  mustRun: rules.flag,
  concurrency: rules.concurrency,
  concurrent: rules.flag,
  within: SUITE_RULE,
};

/** The engine stores whatever hooks return. That it fits `Stored` is the caller's promise. */
function forAnyState<Context>(
  body: (state: never, context: Context) => unknown,
): (state: State, context: Context) => unknown;
function forAnyState(body: unknown): unknown {
  return body;
}

/**
 * Tests, hooks and nested suites, as data for the engine. It can grow while it is being run.
 * `Stored` types what its hooks store, as in `new Suite<{ '@start': { db: Database } }>()`.
 */
export class Suite<out Stored = unknown> {
  readonly title: string;
  /** Can be replaced until the suite starts. */
  options: Readonly<SuiteOptions>;

  /** @internal */
  readonly kind = 'suite';
  /** @internal */
  readonly children: (TestDefinition | Suite)[] = [];
  /** @internal Those of its children that are suites. */
  readonly nested: Suite[] = [];
  /** @internal The hooks that name no test. */
  readonly hooks: Record<HookKind, HookDefinition[]> = {
    start: [],
    before: [],
    after: [],
    end: [],
  };
  /** @internal */
  readonly titledHooks = new Map<string, HookDefinition[]>();
  /** @internal */
  readonly root: Root;
  /** @internal */
  readonly line: number;
  /** @internal Set when a promise given to `waitFor` has rejected. */
  failedToDefine = false;
  /** @internal The promises given to `keepOpen` that have not settled. */
  readonly keptOpenBy = new Set<Promise<void>>();
  private readonly titles: Set<string> | undefined;

  constructor(title?: string, options?: SuiteOptions);
  /** @internal */
  constructor(title: string, options: SuiteOptions | undefined, parent: Suite);
  constructor(title = '', options: SuiteOptions = {}, parent?: Suite) {
    check("A suite's title", title, rules.text);
    checkOptions(`the suite "${title}"`, options, OPTION_RULES);
    this.title = title;
    this.options = options;
    this.titles = options.uniqueTitles ? new Set() : undefined;
    this.line = observer.site()?.line ?? 0;
    this.root = parent?.root ?? new Root(this);
    if (parent) return;
    this.root.mustRun = options.mustRun ?? false;
    if (options.within) options.within.root.isShared = true;
    this.root.childAdded();
  }

  /** The events of the runs that include this suite. Nested suites share their parent's. */
  get events(): RunEvents {
    return this.root.listeners.events;
  }

  /** Adds a test. Without a body, it is reported as still to do. */
  test(title: string, body?: TestBody<Stored>, options?: EngineTestOptions): TestDefinition {
    const test = defineTest(title, body && forAnyState(body), options, observer.site());
    const known = this.titles?.size;
    if (this.titles && this.titles.add(title).size === known) {
      const where = this.title ? `the suite "${this.title}"` : 'this suite';
      throw new Error(
        `There is already a test "${title}" in ${where}. Hooks find tests by title, so give each its own.`,
      );
    }
    this.children.push(test);
    this.root.childAdded();
    return test;
  }

  /** Adds a nested suite and returns it. It inherits the state, and the hooks that name no test. */
  suite<More = unknown>(title: string, options?: SuiteOptions): Suite<Stored & More> {
    const suite = new Suite<Stored & More>(title, options, this);
    this.children.push(suite);
    this.nested.push(suite);
    this.root.childAdded();
    return suite;
  }

  /** Adds a hook. Hooks of one kind run in the order added. */
  hook(kind: 'start' | 'end', body: HookBody<HookContext, Stored>, options?: HookOptions): void;
  hook(kind: 'before' | 'after', body: HookBody<TestContext, Stored>, options?: HookOptions): void;
  hook(kind: HookKind, body: HookBody<TestContext, Stored>, options: HookOptions = {}): void {
    const hook = defineHook(kind, forAnyState(body), options);
    this.root.hookCount++;
    const list =
      hook.test === undefined ? this.hooks[kind] : (this.titledHooks.get(hook.test) ?? []);
    if (hook.test !== undefined) this.titledHooks.set(hook.test, list);
    if (hook.prepend) list.unshift(hook);
    else list.push(hook);
  }

  /**
   * Says that the suite is still being defined: no tests of its top-level suite are selected until
   * `definition` has settled. A rejection fails the run, and this suite's tests are skipped.
   */
  waitFor(definition: PromiseLike<unknown>): void {
    check('The argument of waitFor()', definition, rules.promise);
    this.root.waitFor(this, definition);
  }

  /** Lets the suite run its tests as they come, but not end until `until` has settled. */
  keepOpen(until: PromiseLike<unknown>): void {
    check('The argument of keepOpen()', until, rules.promise);
    const forget = (): void => void this.keptOpenBy.delete(settled);
    const settled: Promise<void> = resolved(until).then(forget, forget);
    this.keptOpenBy.add(settled);
  }
}

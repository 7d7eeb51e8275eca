import type { RunEvents } from '../events/event-map';
import type { HookKind } from '../events/payloads';
import { activeCollector } from './collector';
import type { TestBody, TestContext } from './context';
import { defineHook, type HookBody, type HookDefinition, type HookOptions } from './hook';
import { check, checkOptions, type Rule, rules } from './option-checks';
import { Root } from './root';
import { defineTest, type EngineTestOptions, type TestDefinition, type TestOptions } from './test';

/** What a suite can be told. Its tests and nested suites inherit all but the last two. */
export interface SuiteOptions extends Omit<TestOptions, 'failing'> {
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
  /** Throw when two of its tests have the same title. */
  uniqueTitles?: boolean | undefined;
  /** For a top-level suite: fail the process if it ends with tests that no run has taken on. */
  mustRun?: boolean | undefined;
}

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
  uniqueTitles: rules.flag,
  mustRun: rules.flag,
};

/** Tests, hooks and nested suites, as data for the engine. It can grow while it is being run. */
export class Suite {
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
    this.line = activeCollector()?.line() ?? 0;
    this.root = parent?.root ?? new Root(this);
    if (parent) return;
    this.root.mustRun = options.mustRun ?? false;
    this.root.grew();
  }

  /** The events of the runs that include this suite. Nested suites share their parent's. */
  get events(): RunEvents {
    return this.root.listeners.events;
  }

  /** Adds a test. Without a body, it is reported as still to do. */
  test(title: string, body?: TestBody, options?: EngineTestOptions): TestDefinition {
    const test = defineTest(title, body, options, activeCollector()?.line() ?? 0);
    const known = this.titles?.size;
    if (this.titles && this.titles.add(title).size === known) {
      const where = this.title ? `the suite "${this.title}"` : 'this suite';
      throw new Error(
        `There is already a test "${title}" in ${where}. Hooks find tests by title, so give each its own.`,
      );
    }
    this.children.push(test);
    this.root.grew();
    return test;
  }

  /** Adds a nested suite and returns it. It inherits the state, and the hooks that name no test. */
  suite(title: string, options?: SuiteOptions): Suite {
    const suite = new Suite(title, options, this);
    this.children.push(suite);
    this.nested.push(suite);
    this.root.grew();
    return suite;
  }

  /** Adds a hook. Hooks of one kind run in the order added. */
  hook(kind: 'start' | 'end', body: HookBody, options?: HookOptions): void;
  hook(kind: 'before' | 'after', body: HookBody<TestContext>, options?: HookOptions): void;
  hook(kind: HookKind, body: HookBody<TestContext>, options: HookOptions = {}): void {
    const hook = defineHook(kind, body, options);
    this.root.hookCount++;
    if (hook.test === undefined) this.hooks[kind].push(hook);
    else this.titledHooks.set(hook.test, [...(this.titledHooks.get(hook.test) ?? []), hook]);
  }
}

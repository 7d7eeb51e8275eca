import { Suite as EngineSuite, type HookOptions, type TestDefinition } from '@gunner/core';
import type { Hook, Test } from '../model/runnable';
import { type Observer, Suite } from '../model/suite';
import { exclusiveIn } from './only';
import type { Rules } from './rules';
import { Steps } from './steps';

const ONCE: HookOptions['onFailure'] = { blame: 'run', siblings: 'skip' };
const PER_TEST: HookOptions['onFailure'] = { ...ONCE, stopSuite: true };

/**
 * Mirrors Mocha's one root suite in the engine's suites. There, each file has a top-level suite of
 * its own, and all of them are within one that holds the root hooks.
 */
export class Tree implements Observer {
  readonly root = new Suite('', undefined, true);
  readonly #rules: Rules;
  readonly #steps: Steps;
  #shared: EngineSuite | undefined;
  readonly #suites = new Map<Suite, EngineSuite>();
  readonly #tests = new Map<Test, TestDefinition>();
  /** The suites with a test that the project's `grep` lets through. Only they run hooks. */
  readonly #wanted = new Set<Suite>();
  readonly #marked = new Set<Test | Suite>();
  #exclusive: (Test | Suite)[] = [];
  #ofFile: EngineSuite | undefined;

  constructor(rules: Rules) {
    this.#rules = rules;
    this.#steps = new Steps(rules);
    if (rules.timeout !== undefined) this.root.timeout(rules.timeout);
    if (rules.retries !== undefined) this.root.retries(rules.retries);
    if (rules.slow !== undefined) this.root.slow(rules.slow);
    this.root.observe(this);
  }

  get isInTest(): boolean {
    return this.#steps.isInTest;
  }

  /** The file that is loading may go on defining tests until `ready` settles. */
  delayUntil(ready: PromiseLike<unknown>): void {
    this.#fileSuite().waitFor(ready);
  }

  /** What is defined from now on belongs to another test file. */
  nextFile(): void {
    this.#ofFile = undefined;
  }

  markOnly(item: Test | Suite): void {
    if (this.#rules.forbidOnly) {
      throw new Error(
        `\`.only\` forbidden: "forbid-only" is set. Remove it from "${item.fullTitle()}".`,
      );
    }
    this.#marked.add(item);
    // The mark must count even where `grep` leaves its test out.
    if (!(item instanceof Suite) && !this.#tests.has(item)) {
      item.pending = true;
      this.#define(item);
    }
    for (const earlier of this.#exclusive) this.#setOnly(earlier, false);
    this.#exclusive = exclusiveIn(this.root, this.#marked);
    for (const counted of this.#exclusive) this.#setOnly(counted, true);
  }

  suiteAdded(suite: Suite): void {
    this.#suites.set(suite, this.#inEngine(suite.parent).suite(suite.title, { testsFirst: true }));
    for (const hook of suite.hooks) this.hookAdded(hook);
    for (const test of suite.tests) this.testAdded(test);
    for (const nested of suite.suites) this.suiteAdded(nested);
  }

  testAdded(test: Test): void {
    if (this.#rules.selects?.(test.fullTitle()) ?? true) this.#define(test);
  }

  testChanged(test: Test): void {
    const definition = this.#tests.get(test);
    if (!definition) return;
    const retries = Math.max(0, test.retries());
    definition.options = { ...definition.options, timeout: test.timeout(), retries };
  }

  hookAdded(hook: Hook): void {
    const suite = hook.parent ?? this.root;
    const own = this.#inEngine(suite);
    const target = own.options.within ?? own;
    const body = () => (this.#wanted.has(suite) ? this.#steps.runHook(hook, suite) : undefined);
    const timeout = hook.timeout();
    const once = { timeout, onFailure: ONCE, evenIfSkipped: true };
    if (hook.kind === 'before all') target.hook('start', body, once);
    else if (hook.kind === 'after all') target.hook('end', body, once);
    else {
      const kind = hook.kind === 'before each' ? 'before' : 'after';
      target.hook(kind, body, { timeout, onFailure: PER_TEST });
    }
  }

  #define(test: Test): void {
    const skips = () => test.isPending() && !this.#rules.forbidPending;
    const definition = this.#inEngine(test.parent).test(
      test.title,
      () => this.#steps.runTest(test),
      {
        timeout: test.timeout(),
        retries: Math.max(0, test.retries()),
        skip: skips(),
        onStart: () => {
          test.pending ||= this.#steps.anyFailed && test.parent?.bail() === true;
          if (skips()) definition.options = { ...definition.options, skip: true };
          this.#steps.testStarts(test);
        },
        onEnd: result => this.#steps.testEnded(test, result),
      },
    );
    this.#tests.set(test, definition);
    for (let suite = test.parent; suite; suite = suite.parent) this.#wanted.add(suite);
  }

  #setOnly(item: Test | Suite, only: boolean): void {
    const inEngine = item instanceof Suite ? this.#suites.get(item) : this.#tests.get(item);
    if (inEngine) inEngine.options = { ...inEngine.options, only };
  }

  #inEngine(suite: Suite | undefined): EngineSuite {
    return (suite && this.#suites.get(suite)) ?? this.#fileSuite();
  }

  #fileSuite(): EngineSuite {
    if (this.#ofFile) return this.#ofFile;
    const within = (this.#shared ??= new EngineSuite());
    this.#ofFile = new EngineSuite('', { within, testsFirst: true, concurrency: 1 });
    // With a child, the engine takes a file that has only root hooks for no mistake.
    this.#ofFile.suite('');
    return this.#ofFile;
  }
}

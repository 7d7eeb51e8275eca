import { current, type EngineContext, type EngineTestOptions, type TestBody } from '@gunner/core';
import type { Plan } from '../assertions/plan';
import type { Definition } from '../context/options';
import type { SuiteContext } from '../context/suite-context';
import { TestContext, type TestSubject } from '../context/test-context';
import { createTracker, type MockTracker } from '../mocks/tracker';
import { commonOptions, isMarked } from './engine-options';
import { expectToFail } from './expected-failure';
import { invoke } from './invoke';
import { enclosing, type Hook, limitOf, ownError, Parent } from './parent';

const { now } = performance;
const CANCELLED = 'test did not finish before its parent and was cancelled';

/** One attempt at a test. */
export class Test extends Parent implements TestSubject {
  readonly context: TestContext = new TestContext(this);
  plan: Plan | undefined;
  runsOnlyMarked = false;
  /** The engine's context for the hook or body that is running, or ran last. */
  engine: EngineContext;
  protected readonly subtests = new Set<Promise<unknown>>();
  /** The subtests that have begun. */
  readonly #begun = new Set<Test>();
  readonly #fn: Definition<TestContext>['fn'];
  #mock: MockTracker | undefined;
  #cancelled: { reason: unknown } | undefined;
  #leaveBody: ((reason: unknown) => void) | undefined;
  #todo = false;
  #skipped = false;

  constructor(
    parent: Parent,
    { name, options, fn }: Definition<TestContext>,
    engine: EngineContext,
  ) {
    super(parent.file, parent, name, options);
    this.#fn = fn;
    this.engine = engine;
    if (parent instanceof Test) parent.#begun.add(this);
    if (engine.attempt > 1) this.file.snapshots.restart(this.fullName);
    if (options.plan !== undefined) this.context.plan(options.plan);
    // Node runs a test whose `skip` is '' or 0, and then reports it as skipped.
    if (isMarked(options.skip)) this.mark('skip', undefined);
    const todo = this.inherited('todo');
    if (isMarked(todo) || this.lineage.some(outer => outer instanceof Test && outer.#todo)) {
      this.mark('todo', typeof todo === 'string' ? todo : undefined);
    }
    current()?.scope.defer(() => this.#finish());
    this.#followSignals();
    if (parent instanceof Test && parent.#cancelled) this.cancel(new Error(CANCELLED));
  }

  get mock(): MockTracker {
    return (this.#mock ??= createTracker());
  }

  get tags(): string[] {
    return [...new Set(this.lineage.reverse().flatMap(({ options }) => options.tags ?? []))];
  }

  get error(): Error | null {
    const first = ownError();
    return first ? new Error(first.message, { cause: first.thrown }) : null;
  }

  mark(status: 'skip' | 'todo', reason: string | undefined): void {
    this.#todo ||= status === 'todo';
    this.#skipped ||= status === 'skip';
    this.engine.mark(status, reason === undefined ? undefined : String(reason));
  }

  addTest(definition: Definition<TestContext>): Promise<void> {
    if (this.runsOnlyMarked && this.file.honoursOnly && !definition.options.only)
      return Promise.resolve();
    return this.startSubtest(definition, Test);
  }

  addSuite({ name, options, fn }: Definition<SuiteContext>): Promise<void> {
    const define = (): unknown => {
      const context = enclosing.getStore()?.context;
      return context && Reflect.apply(fn ?? (() => {}), context, [context]);
    };
    return this.startSubtest({ name, options, fn: define }, SuiteInTest);
  }

  /** Ends it and its subtests as failed, without waiting for their code. */
  cancel(reason: unknown): void {
    if (this.#cancelled) return;
    this.#cancelled = { reason };
    for (const subtest of this.#begun) subtest.cancel(new Error(CANCELLED));
    this.#leaveBody?.(reason);
    this.abort(reason);
  }

  /** The engine has failed it. Whatever its code does from now on is no second failure. */
  interrupted(reason: unknown): void {
    this.#leaveBody = undefined;
    this.cancel(reason);
  }

  async runEach(hooks: readonly Hook[], kind: 'beforeEach' | 'afterEach'): Promise<void> {
    if (kind === 'beforeEach') for (const started of this.parent?.preparations ?? []) await started;
    if (kind === 'afterEach' || !this.#cancelled) await this.runHooks(hooks);
  }

  runBody(step: EngineContext): Promise<void> {
    const left = Math.min(...this.lineage.map(({ deadline }) => deadline)) - now.call(performance);
    if (left <= 0) this.cancel(new Error('Its suite timed out before it could start.'));
    else if (left < (limitOf(this.inherited('timeout'), 0) || left + 1)) step.timeout(left);
    if (this.#cancelled) return Promise.reject(this.#cancelled.reason);

    return new Promise((resolve, reject) => {
      this.#leaveBody = reject;
      const expectation = this.inherited('expectFailure');
      const work = this.#work();
      (expectation || expectation === ''
        ? expectToFail(work, expectation, () => this.#skipped)
        : work
      ).then(resolve, error => {
        this.#leaveBody?.(error);
        for (const subtest of this.#begun) subtest.cancel(new Error(CANCELLED));
        this.#cancelled ??= { reason: error };
      });
    });
  }

  protected startSubtest(definition: Definition<TestContext>, Kind: typeof Test): Promise<void> {
    const { body, options } = forEngine(this, definition, Kind);
    const ended = this.engine.runSubtest(definition.name, body, options).then(() => {
      this.subtests.delete(ended);
    });
    this.subtests.add(ended);
    return ended;
  }

  protected hookAdded(kind: 'before' | 'after', hook: Hook): void {
    if (kind === 'before') void this.prepare(hook);
  }

  protected callBody(): unknown {
    return enclosing.run(this, () => invoke(this.#fn, this.context));
  }

  async #work(): Promise<void> {
    await this.callBody();
    while (this.subtests.size > 0) await Promise.all(this.subtests);
    for (const started of this.preparations) await started;
    if (this.plan) await this.plan.check();
  }

  #followSignals(): void {
    for (const {
      options: { signal },
    } of this.lineage) {
      if (!signal) continue;
      const cancel = (): void => this.cancel(signal.reason);
      if (signal.aborted) cancel();
      signal.addEventListener('abort', cancel);
      current()?.scope.defer(() => signal.removeEventListener('abort', cancel));
    }
  }

  async #finish(): Promise<void> {
    if (this.parent instanceof Test) this.parent.#begun.delete(this);
    try {
      if (this.hooks.after.length > 0) await this.runHooks(this.hooks.after);
    } finally {
      this.#mock?.reset();
      this.abort();
    }
  }
}

/** A suite that a running test defines. The engine has none there, so it is a subtest. */
class SuiteInTest extends Test {
  readonly #deferred: (() => void)[] = [];
  #isDefined = false;

  override runEach(): Promise<void> {
    return Promise.resolve();
  }

  protected override startSubtest(
    definition: Definition<TestContext>,
    Kind: typeof Test,
  ): Promise<void> {
    if (this.#isDefined) return super.startSubtest(definition, Kind);
    this.#deferred.push(() => void super.startSubtest(definition, Kind));
    return Promise.resolve();
  }

  protected override hookAdded(): void {}

  protected override async callBody(): Promise<void> {
    await super.callBody();
    for (const hook of this.hooks.before) await this.callHook(hook);
    this.#isDefined = true;
    for (const start of this.#deferred) start();
  }
}

/** What the engine needs to run a test of `parent`. Each attempt gets a `Test` of its own. */
export function forEngine(
  parent: Parent,
  definition: Definition<TestContext>,
  Kind = Test,
): { body: TestBody; options: EngineTestOptions } {
  let test: Test | undefined;
  let attempt = 0;
  const testOf = (): Test => {
    const step = current()?.context;
    if (!step) throw new Error('A test can be run only by the engine.');
    if (!test || attempt !== step.attempt) test = new Kind(parent, definition, step);
    attempt = step.attempt;
    test.engine = step;
    return test;
  };
  const hooks: NonNullable<EngineTestOptions['hooks']> = {};
  return {
    body: (_, step) => testOf().runBody(step),
    options: {
      ...commonOptions(definition.options, parent),
      timeout: limitOf(
        definition.options.timeout ?? parent.inherited('timeout'),
        parent.file.timeout,
      ),
      allowOverrun: true,
      hooks,
      onInterrupt: error => test?.interrupted(error),
      onStart() {
        const [before, after] = [
          parent.hooksForTests('beforeEach'),
          parent.hooksForTests('afterEach'),
        ];
        if (before.length > 0 || parent.preparations.length > 0)
          hooks.before = [() => testOf().runEach(before, 'beforeEach')];
        if (after.length > 0) hooks.after = [() => test && testOf().runEach(after, 'afterEach')];
      },
    },
  };
}

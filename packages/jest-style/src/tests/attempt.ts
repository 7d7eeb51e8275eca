import { current, type Running, type TestContext } from '@gunner/core';
import type { FileExpect } from '../expect';
import type { OpenFile } from '../file/open-file';
import { andThen, type Callback, isCallback, misuse, pause } from '../file/values';
import { type Enter, openAround } from './around';
import { fixturesIn, type Hook, lineage, type TestCase } from './block';
import { CleanUps } from './clean-ups';
import { callJestFunction } from './done-callback';
import { type FixtureStore, type Fixtures, requestedBy, setUpFixtures } from './fixtures';
import { destructuredNames } from './parameter-names';
import { type ContextSource, testContext } from './test-context';
import { passTurns, TURNS_BETWEEN_TESTS } from './turns';

/** What all the attempts of one file share. */
export interface FileParts {
  readonly file: OpenFile;
  readonly expect: FileExpect;
  readonly fileFixtures: FixtureStore;
  hookTimeout(): number;
}

export interface Body {
  readonly fn: Callback;
  /** The user's own function, and the position of its parameter that takes the context. */
  readonly declared?: { readonly fn: Callback; readonly position: number } | undefined;
}

type Stage = 'hooks' | 'fixtures' | 'onTestFinished' | 'onTestFailed' | 'around';

/** One try at a test: its `beforeEach` and `afterEach` hooks, its body, and what they leave to undo. */
export class Attempt implements ContextSource {
  readonly task: object;
  private readonly cleanUps = new CleanUps<Stage>();
  private readonly fixtures: Fixtures;
  /** In Jest, the `this` of its body and hooks. In Vitest, their argument. */
  private readonly context: object;
  private readonly store: FixtureStore;
  private bodyEnded = false;

  constructor(
    private readonly parts: FileParts,
    private readonly test: TestCase,
    private readonly running: Running,
    public step: TestContext,
    private enter: Enter,
  ) {
    const { file } = parts;
    this.task = test.task;
    this.context = file.differences.doneCallback ? {} : testContext(this);
    this.fixtures = fixturesIn(test.block, test.fixtures);
    this.store = {
      context: this.context,
      values: new Map(),
      onEnd: tearDown => this.cleanUps.add('fixtures', tearDown),
    };
    test.outcome = 'running';
    test.task.context = this.context;
    test.task.result = { state: 'run', retryCount: running.attempt - 1 };
    running.scope.defer(() => this.end());
    file.startAttempt(test, running.scope);
  }

  expect(): Callback {
    return this.parts.expect.boundTo(this.test);
  }

  listen(name: 'onTestFinished' | 'onTestFailed', listener: unknown): void {
    if (!isCallback(listener)) throw misuse(`${name} needs a function.`);
    const { listenersGetResult } = this.parts.file.differences;
    this.cleanUps.add(name, () =>
      listener(listenersGetResult ? this.test.task.result : this.context),
    );
  }

  async openAroundHooks(): Promise<void> {
    const hooks = lineage(this.test.block).flatMap(block => block.hooks);
    for (const hook of hooks.filter(({ kind }) => kind === 'aroundEach')) {
      this.step.timeout(hook.timeout ?? this.parts.hookTimeout());
      // Its fixtures outlive it, and those of the test end before it goes on.
      const store = {
        ...this.store,
        onEnd: (fn: () => unknown) => this.cleanUps.add('around', fn),
      };
      const call = (run: unknown): unknown =>
        this.withFixtures(
          () => destructuredNames(hook.fn, 1) ?? [],
          () => hook.fn.call(undefined, run, this.context, this.test.block.task),
          store,
        );
      this.enter = await openAround(hook, call, store.onEnd);
    }
  }

  callHook({ kind, fn }: Hook): unknown {
    if (this.parts.file.differences.doneCallback) return callJestFunction(fn, this.context, false);
    if (kind === 'afterEach') this.updateResult();
    const returned = this.withFixtures(
      () => destructuredNames(fn, 0) ?? [],
      () => fn(this.context, this.test.block.task),
    );
    return andThen(returned, value => {
      if (kind === 'beforeEach' && isCallback(value)) this.cleanUps.add('hooks', value);
    });
  }

  callBody({ fn, declared }: Body): unknown {
    const { doneCallback, hooksCountAssertions } = this.parts.file.differences;
    const returned = doneCallback
      ? callJestFunction(fn, this.context, true)
      : this.withFixtures(
          () => (declared ? requestedBy(declared.fn, declared.position) : []),
          () => fn(this.context),
        );
    return andThen(returned, value => {
      const error = !hooksCountAssertions && this.parts.expect.ledgerOf(this.test).countError();
      if (error) throw error;
      this.bodyEnded = true;
      return value;
    });
  }

  private withFixtures(names: () => string[], call: () => unknown, test = this.store): unknown {
    return this.enter(() => {
      if (this.fixtures.size === 0) return call();
      const stores = { file: this.parts.fileFixtures, test };
      return setUpFixtures(this.fixtures, names(), stores).then(call);
    });
  }

  private get errors(): readonly unknown[] {
    return (current() ?? this.running).errors.map(error => Reflect.get(error, 'thrown') ?? error);
  }

  private updateResult(): void {
    const { errors } = this;
    const failed = errors.length > 0;
    const state = failed ? 'fail' : this.bodyEnded || this.test.failing ? 'pass' : 'skip';
    Object.assign(Object(this.test.task.result), { state, errors: failed ? errors : undefined });
  }

  private end(): unknown {
    if (this.parts.file.differences.doneCallback)
      return andThen(this.finish(), () => passTurns(TURNS_BETWEEN_TESTS));
    if (this.cleanUps.isEmpty) return this.finish();
    const timeout = this.parts.hookTimeout();
    return this.enter(async () => {
      await this.cleanUps.run('hooks', timeout);
      await this.cleanUps.run('fixtures', timeout);
      this.updateResult();
      await this.cleanUps.run('onTestFinished', timeout);
      this.updateResult();
      if (this.errors.length > 0) await this.cleanUps.run('onTestFailed', timeout);
      await this.cleanUps.run('around', timeout);
      return this.finish();
    });
  }

  private finish(): unknown {
    const { file, expect } = this.parts;
    const running = current() ?? this.running;
    file.endAttempt(this.running.scope);
    if (this.bodyEnded) {
      const ledger = expect.ledgerOf(this.test);
      const miscount = file.differences.hooksCountAssertions && ledger.countError();
      for (const error of ledger.unfinished()) running.fail(error, 'test');
      if (miscount) running.fail(miscount, 'test');
    }
    this.updateResult();
    return this.errors.length > 0 ? this.prepareRetry(running) : undefined;
  }

  /** Applies a retry's condition and delay. The engine does the retrying. */
  private prepareRetry(running: Running): unknown {
    const { definition, options } = this.test;
    if (!definition || typeof options.retry !== 'object') return undefined;
    const { count = 0, delay = 0, condition } = options.retry;
    const error = Object(this.errors.at(-1));
    const holds =
      typeof condition === 'function'
        ? condition(error)
        : !condition || new RegExp(condition).test(String(error.message));
    if (!holds) definition.options = { ...definition.options, retries: 0 };
    if (!holds || delay === 0 || running.attempt > count) return undefined;
    running.context.timeout(0);
    return pause(delay);
  }
}

import { current, type Suite as EngineSuite } from '@gunner/core';
import type { Definition, TestOptions } from '../context/options';
import { SuiteContext } from '../context/suite-context';
import type { TestContext } from '../context/test-context';
import { commonOptions } from './engine-options';
import { enclosing, type Hook, limitOf, Parent, type TestFile } from './parent';
import { forEngine } from './test';

const { now } = performance;

/** A `describe`, as one of the engine's suites. */
export class Suite extends Parent {
  readonly context: SuiteContext = new SuiteContext(this);
  protected readonly engine: EngineSuite;
  /** Each resolves when one of its tests or suites has ended, or has been left out. */
  readonly #children: Promise<void>[] = [];
  /** Resolves when the engine has ended it. Undefined unless it has run a hook. */
  #hooksEnded: Promise<void> | undefined;
  #beforeFailed = false;
  #anyFailed = false;

  constructor(
    file: TestFile,
    parent: Suite | undefined,
    name: string,
    options: TestOptions,
    engine: EngineSuite,
  ) {
    super(file, parent, name, options);
    this.engine = engine;
  }

  override get passed(): boolean {
    return !this.#anyFailed;
  }

  addTest(definition: Definition<TestContext>): Promise<void> {
    const { body, options } = forEngine(this, definition);
    return this.#addChild(resolve => {
      this.engine.test(definition.name, body, {
        ...options,
        only: this.#takeOnly(definition.options),
        onLeftOut: resolve,
        onEnd: ({ status }) => {
          for (const suite of this.#suites) suite.#anyFailed ||= status === 'fail';
          resolve();
        },
      });
    });
  }

  addSuite({ name, options, fn }: Definition<SuiteContext>): Promise<void> {
    if (options.skip) return Promise.resolve();
    const only = this.#takeOnly(options);
    const engine = this.engine.suite(name, {
      ...commonOptions(options, this),
      only,
      concurrent: true,
    });
    const suite = new Suite(this.file, this, name, options, engine);
    return this.#addChild(resolve => void suite.#define(fn).then(resolve));
  }

  protected hookAdded(kind: 'before' | 'after', hook: Hook): void {
    const timeout = limitOf(hook.options.timeout, this.file.timeout);
    if (kind === 'before') {
      this.addStartHook(() => this.callHook(hook), timeout);
      return;
    }
    const body = (): unknown => (this.#isCancelled ? undefined : this.callHook(hook));
    this.engine.hook('end', body, {
      timeout,
      evenIfSkipped: true,
      onFailure: { siblings: 'skip' },
    });
    if (this.hooks.after.length === 1) this.addStartHook(() => {}, 0);
  }

  /** If it fails, so do all the tests inside, and the suites inside run no hooks. */
  protected addStartHook(work: () => unknown, timeout: number): void {
    const body = async (): Promise<void> => {
      this.#hooksEnded ??= new Promise(resolve => current()?.scope.defer(resolve));
      if (this.#isCancelled) return;
      // Set first, since a hook that times out never gets to say so.
      this.#beforeFailed = true;
      const signal = current()?.context.signal;
      await work();
      this.#beforeFailed = signal?.aborted ?? false;
    };
    this.engine.hook('start', body, { timeout, evenIfSkipped: true, onFailure: { blame: 'test' } });
  }

  get #suites(): Suite[] {
    return this.lineage.filter(outer => outer instanceof Suite);
  }

  get #isCancelled(): boolean {
    return this.#suites.some(suite => suite !== this && suite.#beforeFailed);
  }

  /** A mark inside a suite narrows the suite's own. */
  #takeOnly({ only }: TestOptions): boolean {
    if (!only || !this.file.honoursOnly) return false;
    for (const { engine } of this.#suites) engine.options = { ...engine.options, only: false };
    return true;
  }

  /** Inside a suite, Node's promise does not wait for the child, which starts only after the suite's function. */
  #addChild(add: (ended: () => void) => void): Promise<void> {
    let resolve = (): void => {};
    const ended = new Promise<void>(own => (resolve = own));
    add(resolve);
    this.#children.push(ended);
    return this.parent ? Promise.resolve() : ended;
  }

  /** Calls the suite's function. Resolves when the suite has ended. */
  async #define(fn: Definition<SuiteContext>['fn']): Promise<void> {
    const limit = limitOf(this.options.timeout, 0);
    if (limit > 0) this.addStartHook(() => (this.deadline = now.call(performance) + limit), 0);
    const fail = (error: unknown): void => this.addStartHook(() => Promise.reject(error), 0);
    try {
      const result: unknown =
        fn && enclosing.run(this, () => Reflect.apply(fn, this.context, [this.context]));
      if (typeof Object(result).then === 'function') {
        const defined = Promise.resolve(result).catch(fail);
        this.engine.waitFor(defined);
        await defined;
      }
    } catch (error) {
      fail(error);
    }
    await Promise.all(this.#children);
    await this.#hooksEnded;
    this.abort();
  }
}

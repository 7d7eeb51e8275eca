import { relative } from 'node:path';
import { current, type Scope, Suite, type TestContext } from '@gunner/core';
import type { FileExpect } from '../expect';
import type { OpenFile } from '../file/open-file';
import type { TestOptions } from '../file/settings';
import type { TestRecord } from '../file/test-file';
import { isThenable, misuse } from '../file/values';
import { Attempt, type Body, type FileParts } from './attempt';
import { type Block, type Hook, lineage, type Task, type TestCase, taskIn } from './block';
import { CleanUps } from './clean-ups';
import type { FixtureStore, Fixtures } from './fixtures';
import { contextOf, installHooks } from './hooks';
import { type Declaration, inherit, retryCount, timeLimit } from './options';

/** Turns the calls of `describe`, `test` and the hooks in one file into a suite for the engine. */
export class Collector implements FileParts {
  readonly fileFixtures: FixtureStore;
  private readonly root: Block;
  private readonly blocks: Block[] = [];
  /** The block whose callback is running. There is none once the file has been collected. */
  private open: Block | undefined;
  /** The blocks in the open one whose callbacks have yet to run. */
  private readonly waiting: { readonly block: Block; readonly body: () => unknown }[] = [];
  private readonly cases = new Map<string, TestCase>();
  private readonly attempts = new WeakMap<Scope | TestRecord, Attempt>();
  private readonly fileCleanUps = new CleanUps<'fixtures'>();
  private readonly configuredTimeout: number | undefined;

  constructor(
    readonly file: OpenFile,
    readonly expect: FileExpect,
    title = '',
  ) {
    const { path, root, settings } = file;
    const name = relative(root, path).replaceAll('\\', '/');
    const task: Task = { type: 'suite', id: name, name, filepath: path, tasks: [], meta: {} };
    Object.assign(task, { file: task, projectName: settings.projectName });
    const options = { concurrent: settings.concurrent ?? false, ...settings.testOptions };
    const suite = new Suite(title, { file: path });
    this.root = { suite, parent: undefined, titles: [], options, hooks: [], overrides: [], task };
    this.open = this.root;
    this.blocks.push(this.root);
    this.configuredTimeout = settings.testTimeout;
    this.fileFixtures = {
      context: {},
      values: new Map(),
      onEnd: tearDown => this.fileCleanUps.add('fixtures', tearDown),
    };
  }

  hookTimeout(): number {
    const { settings, differences } = this.file;
    return (
      timeLimit(settings.hookTimeout ?? differences.hookTimeout ?? settings.testTimeout) ?? 5000
    );
  }

  /** The attempt at the test that is running. */
  currentAttempt(): Attempt | undefined {
    const test = this.file.currentTest();
    return test && this.attempts.get(test);
  }

  openBlock(what: string): Block {
    if (this.open) return this.open;
    throw misuse(
      `${what} cannot be defined while tests are running. Define it at the top level of the file or in a describe callback.`,
    );
  }

  addHook(hook: Hook): void {
    // Vitest drops it, and libraries that are imported inside a test rely on that.
    if (!this.open && this.file.differences.ignoresLateHooks) return;
    const timeout = timeLimit(hook.timeout ?? this.file.settings.hookTimeout);
    this.openBlock(`The hook ${hook.kind}`).hooks.push({ ...hook, timeout });
  }

  addBlock({ title, body, options: own }: Declaration): void {
    const parent = this.openBlock(`The suite "${title}"`);
    const options = this.optionsIn(parent, body ? own : { ...own, todo: true });
    const block: Block = {
      suite: parent.suite.suite(title, {
        only: Boolean(options.only),
        concurrent: options.concurrent,
      }),
      parent,
      titles: [...parent.titles, title],
      options,
      hooks: [],
      overrides: [],
      task: taskIn(parent, 'suite', title, options),
    };
    this.blocks.push(block);
    if (!this.file.differences.describesAtOnce) {
      if (body) this.waiting.push({ block, body });
      return;
    }
    if (!body) throw misuse(`The suite "${title}" needs a function that defines its tests.`);
    this.open = block;
    try {
      if (!isThenable(body())) return;
      throw misuse(`The suite "${title}" returns a promise. Jest defines tests synchronously.`);
    } finally {
      this.open = parent;
    }
  }

  addTest({ title, options: own }: Declaration, body: Body | undefined, fixtures: Fixtures): void {
    const { settings, differences } = this.file;
    const block = this.openBlock(`The test "${title}"`);
    const options = this.optionsIn(block, own);
    if (!body && !own.todo && differences.missingBody === 'error') {
      throw misuse(`The test "${title}" needs a function. For one to write later, use test.todo.`);
    }
    const titles = [...block.titles, title];
    const named = settings.namePattern?.test(titles.join(differences.namePatternSeparator)) ?? true;
    const test: TestCase = {
      titles,
      outcome: 'not run',
      failing: Boolean(options.fails),
      block,
      options,
      fixtures,
      task: taskIn(block, 'test', title, options),
    };
    this.file.tests.push(test);
    // `vi.setConfig` counts from its call on, and `jest.setTimeout` for the whole file.
    const changed = !differences.describesAtOnce && settings.testTimeout !== this.configuredTimeout;
    const timeout = differences.zeroIsDefaultTimeout
      ? options.timeout || undefined
      : options.timeout;
    const run = body && ((_: unknown, step: TestContext) => this.attemptOf(step).callBody(body));
    const isEmpty = options.skip || differences.missingBody === 'passes';
    for (let round = 0; round <= (options.repeats ?? 0); round++) {
      const name = round === 0 ? title : `${title} (repeat ${round})`;
      test.definition = block.suite.test(name, run ?? (isEmpty ? () => {} : undefined), {
        timeout: timeLimit(timeout ?? (changed ? settings.testTimeout : undefined)),
        retries: retryCount(options),
        failing: test.failing,
        skip: !named || (Boolean(options.skip) && !own.todo),
        todo: Boolean(options.todo),
        only: Boolean(options.only),
        tags: [options.tags ?? []].flat(),
        concurrent: Boolean(options.concurrent) && !options.repeats,
        allowOverrun: differences.allowsOverrun,
        onStart: info => this.cases.set(info.id, test),
      });
    }
  }

  /** Runs the callbacks that are waiting, and completes the suite. Call it when the file has loaded. */
  async finish(): Promise<void> {
    try {
      await this.collectWaiting();
    } finally {
      this.open = undefined;
    }
    const { settings, differences } = this.file;
    const { suite } = this.root;
    const timeout = differences.describesAtOnce ? settings.testTimeout : this.configuredTimeout;
    suite.options = {
      ...suite.options,
      defaultTimeout: timeLimit(timeout),
      retries: settings.retries,
      concurrency: settings.maxConcurrency ?? 5,
    };
    if (this.blocks.some(({ hooks }) => hooks.some(({ kind }) => kind === 'aroundEach'))) {
      suite.hook('before', (_, step) => this.attemptOf(step).openAroundHooks());
    }
    for (const block of this.blocks) installHooks(this, block, step => this.attemptOf(step));
    const record = (outcome: TestCase['outcome'], id: string): void => {
      const test = this.cases.get(id);
      if (test) test.outcome = outcome;
    };
    suite.events.on('test:pass', ({ test }) => record('passed', test.id));
    suite.events.on('test:fail', ({ test }) => record('failed', test.id));
    suite.events.on('test:skip', ({ test }) => record('not run', test.id));
    this.file.onEnd(() => this.fileCleanUps.run('fixtures', this.hookTimeout()));
  }

  private optionsIn(parent: Block, own: TestOptions): TestOptions {
    const { skippedOnlyCounts, onlySuiteRunsWhole } = this.file.differences;
    const only = Boolean(own.only) && (skippedOnlyCounts || !parent.options.skip);
    if (only && !onlySuiteRunsWhole) {
      for (const { suite } of lineage(parent)) suite.options = { ...suite.options, only: false };
    }
    return inherit(parent.options, { ...own, only }, this.file.settings);
  }

  private async collectWaiting(): Promise<void> {
    for (const { block, body } of this.waiting.splice(0)) {
      this.open = block;
      const returned = body();
      if (isThenable(returned)) await returned;
      if (this.waiting.length > 0) await this.collectWaiting();
      const { skip, todo } = block.options;
      if (block.task.tasks.length > 0 || skip || todo || this.file.settings.allowEmptySuites)
        continue;
      const message = 'It has no tests. Add one, or mark it with describe.todo.';
      block.suite.waitFor(Promise.reject(new Error(message)));
    }
  }

  private attemptOf(step: TestContext): Attempt {
    const running = current();
    const test = this.cases.get(step.info.id);
    if (!running || !test) throw new Error(`The test "${step.info.title}" is not running.`);
    const attempt =
      this.attempts.get(running.scope) ??
      new Attempt(this, test, running, step, contextOf(test.block));
    this.attempts.set(running.scope, attempt).set(test, attempt);
    attempt.step = step;
    return attempt;
  }
}

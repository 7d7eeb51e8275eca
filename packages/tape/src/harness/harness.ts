import {
  type EngineContext,
  type EngineTestOptions,
  type Run,
  Suite,
  type TestBody,
} from '@gunner/core';
import { explainFailure } from '../assertions/failure';
import { textOf } from '../assertions/inspect';
import type { AssertResult } from '../assertions/result';
import { OutputListener } from '../output/listener';
import { Rows } from '../output/rows';
import { ResultStream, type StreamOptions } from '../output/stream';
import { TapText } from '../output/tap-text';
import type { Definition } from '../test/definition';
import type { Test } from '../test/test';
import type { TestOwner } from '../test/test-owner';
import { TestState } from '../test/test-state';
import { Sequencer } from './sequencer';
import { Watchdog } from './watchdog';

type HookKind = 'finish' | 'failure';

/** The engine's `skip` leaves the body by throwing, but a skipped test still has to go through the sequencer. */
function markSkipped(context: EngineContext, reason: boolean | string): void {
  try {
    context.skip(typeof reason === 'string' ? reason : undefined);
  } catch {}
}

/** A list of tests with its hooks and streams, as one suite of the engine. */
export abstract class Harness implements TestOwner {
  protected readonly hooks: Record<HookKind, (() => unknown)[]> = { finish: [], failure: [] };
  protected readonly output: OutputListener = new OutputListener(() => this.unfinished());
  protected readonly lastChecks: (() => unknown)[] = [];
  protected run: Run | undefined;
  protected readonly sequencer: Sequencer = new Sequencer({
    isStopped: () => this.run?.stopped ?? false,
    hasMore: () => (this.only ? !this.only.ended : this.open.size > 0),
    addToEngine: subtest => this.addToEngine(subtest),
    announce: subtest => this.output.started(subtest),
    activeChanged: () => this.watchdog.watchLimits(),
  });
  private readonly watchdog: Watchdog = new Watchdog(this.sequencer);
  /** The top-level tests that have not ended. */
  private readonly open = new Set<TestState>();
  private only: TestState | undefined;
  private ids = 0;

  /** Whether `only` throws. */
  protected abstract get forbidsOnly(): boolean;
  /** Hands a top-level test to the engine. */
  protected abstract enqueue(title: string, body: TestBody, options: EngineTestOptions): void;

  add(definition: Definition, only = false): Test {
    if (only && this.forbidsOnly) throw new Error('`only` tests are prohibited');
    if (only && this.only) throw new Error('there can only be one only test');
    const state = new TestState(definition, this);
    const options = this.optionsFor(state);
    if (only) {
      this.only = state;
      options.only = true;
    }
    this.open.add(state);
    this.enqueue(definition.name, (_state, context) => this.body(state, context), options);
    return state.test;
  }

  addHook(kind: HookKind, fn: () => unknown): void {
    this.hooks[kind].push(fn);
  }

  createStream(options?: StreamOptions): ResultStream {
    const stream = new ResultStream();
    const write = (text: string): void => stream.push(text);
    this.output.add(
      options?.objectMode ? new Rows(stream) : new TapText(write, () => stream.finish()),
    );
    return stream;
  }

  nextId(): number {
    return this.ids++;
  }

  report(state: TestState, result: AssertResult): void {
    this.tellEngine(state, result, false);
    this.tellListeners(state, result);
  }

  holdBack(state: TestState, result: AssertResult): () => void {
    this.tellEngine(state, result, true);
    return () => {
      this.output.show(result, state);
      this.tellListeners(state, result);
    };
  }

  startSubtest(parent: TestState): void {
    this.sequencer.startSubtest(parent);
  }

  ifStopped(state: TestState, cleanUp: () => unknown): void {
    if (this.run?.stopped || !this.sequencer.openTests.includes(state)) return;
    state.context?.teardown(() => (this.run?.stopped ? cleanUp() : undefined));
  }

  watchLimit(state: TestState): boolean {
    this.watchdog.limit(state);
    return this.sequencer.active !== undefined;
  }

  ended(state: TestState): void {
    this.open.delete(state);
    this.output.ended(state);
    state.test.emit('end');
    this.watchdog.watchLimits();
    this.sequencer.ended(state);
    this.sequencer.checkDetached();
  }

  checkLast(check: () => unknown): void {
    this.lastChecks.push(check);
  }

  endedAgain(): void {
    this.sequencer.checkDetached();
  }

  protected makeSuite(): Suite {
    return new Suite('', { defaultTimeout: 0 });
  }

  protected unfinished(): TestState[] {
    return [...this.open].filter(state => !this.isLeftOut(state));
  }

  private tellEngine(state: TestState, result: AssertResult, heldBack: boolean): void {
    const { ok, name, operator = '', skip, todo } = result;
    const failure = ok ? undefined : explainFailure(result);
    const directive = skip ? 'skip' : todo ? 'todo' : undefined;
    if (!state.context) throw new Error(`The test "${state.test.name}" has not started yet.`);
    this.output.expect({ state, result, failure, heldBack });
    state.context.assert({ ok, name: textOf(name), operator, directive, error: failure });
  }

  private tellListeners(state: TestState, result: AssertResult): void {
    if (!result.ok && !result.todo) for (const hook of this.hooks.failure) hook();
    state.test.emit('result', result);
  }

  private addToEngine(subtest: TestState): void {
    const options = this.optionsFor(subtest);
    // A subtest cannot be retried, since its parent has moved on by the time that it fails.
    options.retries = 0;
    const body: TestBody = (_state, context) => this.body(subtest, context);
    subtest.parent?.context?.subtest(subtest.definition.name, body, options);
  }

  private readonly onInterrupt: EngineTestOptions['onInterrupt'] = (error, cause) => {
    if (cause === 'exit') this.output.exiting = true;
    if (this.watchdog.interrupt(error, cause)) return true;
    // The run is stopping. The engine gets the waiting subtests, so that it reports them as not run.
    for (const { subtests } of this.sequencer.openTests) {
      for (const subtest of subtests.splice(0)) this.addToEngine(subtest);
    }
    this.sequencer.active = undefined;
    return false;
  };

  private optionsFor(state: TestState): EngineTestOptions {
    const onStart = (): void => {
      this.output.upcoming = this.isLeftOut(state) ? undefined : state;
    };
    return { allowOverrun: true, onInterrupt: this.onInterrupt, onStart };
  }

  /** Whether `only` leaves a test out. The engine misses an `only` that comes after it chose its tests. */
  private isLeftOut(state: TestState): boolean {
    return this.only !== undefined && this.only !== state && !state.parent;
  }

  private body(state: TestState, context: EngineContext): unknown {
    const { definition } = state;
    if (this.isLeftOut(state)) context.skip('Another test is marked "only".');
    if (definition.skip) markSkipped(context, definition.skip);
    else if (definition.todo && !definition.callback) markSkipped(context, definition.todo);
    if (!state.parent) this.watchdog.noteHandlers();
    return this.sequencer.activate(
      context.attempt > 1 ? new TestState(definition, this) : state,
      context,
    );
  }
}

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
import { Journal } from '../output/journal';
import { Rows } from '../output/rows';
import { ResultStream, type StreamOptions } from '../output/stream';
import { TapText } from '../output/tap-text';
import { Course } from '../test/course';
import type { Definition } from '../test/definition';
import type { Stage } from '../test/stage';
import type { Test } from '../test/test';
import { Baton } from './baton';
import { Referee } from './referee';

type HookKind = 'finish' | 'failure';

/** The engine's `skip` leaves the body by throwing, but a skipped test still has to pass the baton. */
function markSkipped(context: EngineContext, reason: boolean | string): void {
  try {
    context.skip(typeof reason === 'string' ? reason : undefined);
  } catch {}
}

/** A list of tests with its hooks and streams, as one suite of the engine. */
export abstract class Harness implements Stage {
  protected readonly hooks: Record<HookKind, (() => unknown)[]> = { finish: [], failure: [] };
  protected readonly journal: Journal = new Journal(() => this.unfinished());
  protected readonly lastChecks: (() => unknown)[] = [];
  protected run: Run | undefined;
  protected readonly baton: Baton = new Baton({
    isStopped: () => this.run?.stopped ?? false,
    hasMore: () => (this.only ? !this.only.ended : this.open.size > 0),
    handOver: subtest => this.handOver(subtest),
    announce: subtest => this.journal.started(subtest),
    holderChanged: () => this.referee.watchLimits(),
  });
  private readonly referee: Referee = new Referee(this.baton);
  /** The top-level tests that have not ended. */
  private readonly open = new Set<Course>();
  private only: Course | undefined;
  private ids = 0;

  /** Whether `only` throws. */
  protected abstract get forbidsOnly(): boolean;
  /** Hands a top-level test to the engine. */
  protected abstract enqueue(title: string, body: TestBody, options: EngineTestOptions): void;

  add(definition: Definition, only = false): Test {
    if (only && this.forbidsOnly) throw new Error('`only` tests are prohibited');
    if (only && this.only) throw new Error('there can only be one only test');
    const course = new Course(definition, this);
    const options = this.optionsFor(course);
    if (only) {
      this.only = course;
      options.only = true;
    }
    this.open.add(course);
    this.enqueue(definition.name, (_state, context) => this.body(course, context), options);
    return course.test;
  }

  addHook(kind: HookKind, fn: () => unknown): void {
    this.hooks[kind].push(fn);
  }

  createStream(options?: StreamOptions): ResultStream {
    const stream = new ResultStream();
    const write = (text: string): void => stream.push(text);
    this.journal.add(
      options?.objectMode ? new Rows(stream) : new TapText(write, () => stream.finish()),
    );
    return stream;
  }

  nextId(): number {
    return this.ids++;
  }

  report(course: Course, result: AssertResult): void {
    this.tellEngine(course, result, false);
    this.tellListeners(course, result);
  }

  holdBack(course: Course, result: AssertResult): () => void {
    this.tellEngine(course, result, true);
    return () => {
      this.journal.show(result, course);
      this.tellListeners(course, result);
    };
  }

  startSubtest(parent: Course): void {
    this.baton.startSubtest(parent);
  }

  ifStopped(course: Course, cleanUp: () => unknown): void {
    if (this.run?.stopped || !this.baton.line.includes(course)) return;
    course.context?.teardown(() => (this.run?.stopped ? cleanUp() : undefined));
  }

  watchLimit(course: Course): boolean {
    this.referee.limit(course);
    return this.baton.holder !== undefined;
  }

  ended(course: Course): void {
    this.open.delete(course);
    this.journal.ended(course);
    course.test.emit('end');
    this.referee.watchLimits();
    this.baton.ended(course);
    this.baton.review();
  }

  checkLast(check: () => unknown): void {
    this.lastChecks.push(check);
  }

  endedAgain(): void {
    this.baton.review();
  }

  protected makeSuite(): Suite {
    return new Suite('', { defaultTimeout: 0 });
  }

  protected unfinished(): Course[] {
    return [...this.open].filter(course => !this.isLeftOut(course));
  }

  private tellEngine(course: Course, result: AssertResult, heldBack: boolean): void {
    const { ok, name, operator = '', skip, todo } = result;
    const failure = ok ? undefined : explainFailure(result);
    const directive = skip ? 'skip' : todo ? 'todo' : undefined;
    if (!course.context) throw new Error(`The test "${course.test.name}" has not started yet.`);
    this.journal.expect({ course, result, failure, heldBack });
    course.context.assert({ ok, name: textOf(name), operator, directive, error: failure });
  }

  private tellListeners(course: Course, result: AssertResult): void {
    if (!result.ok && !result.todo) for (const hook of this.hooks.failure) hook();
    course.test.emit('result', result);
  }

  private handOver(subtest: Course): void {
    const options = this.optionsFor(subtest);
    // Its parent has moved on by the time that it has failed.
    options.retries = 0;
    const body: TestBody = (_state, context) => this.body(subtest, context);
    subtest.parent?.context?.subtest(subtest.definition.name, body, options);
  }

  private readonly onInterrupt: EngineTestOptions['onInterrupt'] = (error, cause) => {
    if (cause === 'exit') this.journal.exiting = true;
    if (this.referee.interrupt(error, cause)) return true;
    // The run is stopping. It reports these as not run.
    for (const { subtests } of this.baton.line) {
      for (const subtest of subtests.splice(0)) this.handOver(subtest);
    }
    this.baton.holder = undefined;
    return false;
  };

  private optionsFor(course: Course): EngineTestOptions {
    const onStart = (): void => {
      this.journal.upcoming = this.isLeftOut(course) ? undefined : course;
    };
    return { allowOverrun: true, onInterrupt: this.onInterrupt, onStart };
  }

  /** The engine has done this already, unless `only` came after it chose its tests. */
  private isLeftOut(course: Course): boolean {
    return this.only !== undefined && this.only !== course && !course.parent;
  }

  private body(course: Course, context: EngineContext): unknown {
    const { definition } = course;
    if (this.isLeftOut(course)) context.skip('Another test is marked "only".');
    if (definition.skip) markSkipped(context, definition.skip);
    else if (definition.todo && !definition.callback) markSkipped(context, definition.todo);
    if (!course.parent) this.referee.noteHandlers();
    return this.baton.take(context.attempt > 1 ? new Course(definition, this) : course, context);
  }
}

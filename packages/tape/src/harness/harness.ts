import { type EngineContext, type EngineTestOptions, Suite, type TestBody } from '@gunner/core';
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
  /** Set once no more tests can run. */
  protected closed = false;
  private readonly baton = new Baton();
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
    if (only) this.only = course;
    this.addTopLevel(course, only);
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

  report(course: Course, result: AssertResult, heldBack = false): () => void {
    const { ok, name, operator = '', skip, todo } = result;
    const failure = ok ? undefined : explainFailure(result);
    const directive = skip ? 'skip' : todo ? 'todo' : undefined;
    if (!course.context) throw new Error(`The test "${course.test.name}" has not started yet.`);
    this.journal.expect({ course, result, failure, heldBack });
    course.context.assert({ ok, name: textOf(name), operator, directive, error: failure });
    return () => {
      if (heldBack) this.journal.show(result, course);
      if (!ok && !todo) for (const hook of this.hooks.failure) hook();
      course.test.emit('result', result);
    };
  }

  addSubtest(course: Course): void {
    if (!course.parent && !this.closed) {
      this.addTopLevel(course, this.only !== undefined);
      return;
    }
    const options = { ...this.optionsFor(course), retries: 0 };
    const body: TestBody = (_state, context) => this.body(course, context);
    course.maker?.context?.subtest(course.definition.name, body, options);
  }

  startSubtests(): void {
    this.baton.pass();
  }

  limitsChanged(): void {
    this.baton.watchLimits();
  }

  ended(course: Course): void {
    this.open.delete(course);
    this.journal.ended(course);
    course.test.emit('end');
    this.baton.ended(course);
  }

  protected makeSuite(): Suite {
    return new Suite('', { defaultTimeout: 0 });
  }

  protected unfinished(): Course[] {
    return [...this.open].filter(course => !this.isLeftOut(course));
  }

  private addTopLevel(course: Course, only: boolean): void {
    this.open.add(course);
    const options = this.optionsFor(course);
    if (only) options.only = true;
    this.enqueue(course.definition.name, (_state, context) => this.body(course, context), options);
  }

  private readonly onInterrupt: EngineTestOptions['onInterrupt'] = (error, cause) => {
    if (cause === 'exit') this.journal.exiting = true;
    return this.baton.interrupt(error, cause);
  };

  private optionsFor(course: Course): EngineTestOptions {
    const onStart = (): void => {
      this.journal.upcoming = this.isLeftOut(course) ? undefined : course;
    };
    return { allowOverrun: true, onInterrupt: this.onInterrupt, onStart };
  }

  /** The engine has done this already, unless `only` came after it chose its tests. */
  private isLeftOut(course: Course): boolean {
    return this.only !== undefined && this.only !== course && !course.maker;
  }

  private body(course: Course, context: EngineContext): unknown {
    const { definition } = course;
    if (this.isLeftOut(course)) context.skip('Another test is marked "only".');
    if (definition.skip) markSkipped(context, definition.skip);
    else if (definition.todo && !definition.callback) markSkipped(context, definition.todo);
    return this.baton.take(context.attempt > 1 ? new Course(definition, this) : course, context);
  }
}

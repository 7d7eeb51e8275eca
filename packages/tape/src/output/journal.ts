import type { ErrorData, RunEvents } from '@gunner/core';
import type { AssertResult } from '../assertions/result';
import type { Course } from '../test/course';
import type { Sink } from './sink';

/** An assertion on its way through the engine, whose event has no room for live values. */
export interface Entry {
  readonly course: Course;
  readonly result: AssertResult;
  /** What the engine was given as its error. */
  readonly failure: unknown;
  readonly heldBack: boolean;
}

function resultOf({ name, message, stack, code }: ErrorData): AssertResult {
  return {
    ...{ id: 0, ok: false, skip: undefined, todo: false },
    name: code?.startsWith('GUNNER_') ? message : `${name}: ${message}`,
    ...{ operator: 'error', objectPrintDepth: 5, error: { message, stack } },
  };
}

/** The listener that turns the engine's events into tape's output. */
export class Journal {
  /** The test that the next `test:start` is about, unless it is not to be shown. */
  upcoming: Course | undefined;
  /** The process is ending before the run. */
  exiting = false;
  private sinks: Sink[] = [];
  private readonly entries: Entry[] = [];
  /** The errors that are in the output, since the engine tells of them again when their test ends. */
  private readonly shown = new Set<unknown>();
  private exitError: ErrorData | undefined;
  private failed = false;

  /** `unfinished` gives the top-level tests that have not ended. */
  constructor(private readonly unfinished: () => readonly Course[]) {}

  add(sink: Sink): void {
    this.sinks.push(sink);
  }

  expect(entry: Entry): void {
    if (this.sinks.length === 0) return;
    this.entries.push(entry);
    if (!entry.result.ok && !entry.result.todo) this.shown.add(entry.failure);
  }

  listen(events: RunEvents): void {
    events.on('suite:start', () => this.entries.splice(0));
    events.on('test:start', () => {
      if (this.upcoming && !this.exiting) this.started(this.upcoming);
    });
    events.on('assertion', () => {
      const entry = this.entries.shift();
      if (entry && !entry.heldBack) this.show(entry.result, entry.course);
    });
    events.on('log', ({ stream, text }) => stream === 'comment' && this.comment(text));
    events.on('test:skip', ({ reason }) => {
      const notRun = this.upcoming && !this.upcoming.context && !this.exiting;
      if (notRun) this.comment(`not run: ${reason}`);
    });
    events.on('test:fail', ({ errors }) => {
      for (const error of errors) this.showError(error);
    });
    events.on('run:error', ({ error }) => this.showError(error));
    events.on('run:end', () => this.close());
  }

  started(course: Course): void {
    for (const sink of this.sinks) sink.started(course);
  }

  show(result: AssertResult, course?: Course): void {
    if (!result.ok && !result.todo) this.failed = true;
    for (const sink of this.sinks) sink.asserted(result, course);
  }

  ended(course: Course): void {
    for (const sink of this.sinks) sink.ended?.(course);
  }

  drained(): void {
    for (const sink of this.sinks) sink.drained?.();
  }

  close(): void {
    if (this.exitError) {
      for (const course of this.unfinished()) {
        for (const result of course.leftBehind()) this.show(result, course);
      }
      if (!this.failed) this.show(resultOf(this.exitError));
    }
    const { sinks } = this;
    this.sinks = [];
    for (const sink of sinks) sink.close();
  }

  private comment(text: string): void {
    for (const sink of this.sinks) sink.commented(text);
  }

  /** Shows what the engine found itself, so that the TAP fails whenever the run does. */
  private showError(error: ErrorData): void {
    if (error.code === 'GUNNER_EXIT') {
      this.exiting = true;
      this.exitError = error;
    } else if (error.code !== 'GUNNER_SUBTESTS' && !this.shown.has(error.thrown)) {
      if (error.thrown instanceof Error) this.shown.add(error.thrown);
      this.show(resultOf(error));
    }
  }
}

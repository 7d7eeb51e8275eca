import type { ErrorData, RunEvents } from '@gunner/core';
import type { AssertResult } from '../assertions/result';
import type { TestState } from '../test/test-state';
import type { Format } from './format';

/** An assertion whose event is still to come. It is kept here because events carry no live values. */
export interface PendingAssertion {
  readonly state: TestState;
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

const noTests = (): readonly TestState[] => [];

/** The listener that turns the engine's events into tape's output. */
export class OutputListener {
  /** The test that the next `test:start` is about, unless it is not to be shown. */
  upcoming: TestState | undefined;
  /** The process is ending before the run. */
  exiting = false;
  private formats: Format[] = [];
  private readonly entries: PendingAssertion[] = [];
  /** The errors that are in the output, since the engine tells of them again when their test ends. */
  private readonly shown = new Set<unknown>();
  private exitError: ErrorData | undefined;
  private failed = false;

  /** `unfinished` gives the top-level tests that have not ended. */
  constructor(private unfinished: () => readonly TestState[]) {}

  add(format: Format): void {
    this.formats.push(format);
  }

  expect(entry: PendingAssertion): void {
    if (this.formats.length === 0) return;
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
      if (entry && !entry.heldBack) this.show(entry.result, entry.state);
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

  started(state: TestState): void {
    for (const format of this.formats) format.started(state);
  }

  show(result: AssertResult, state?: TestState): void {
    if (!result.ok && !result.todo) this.failed = true;
    for (const format of this.formats) format.asserted(result, state);
  }

  ended(state: TestState): void {
    for (const format of this.formats) format.ended?.(state);
  }

  drained(): void {
    for (const format of this.formats) format.drained?.();
  }

  close(): void {
    if (this.exitError) {
      for (const state of this.unfinished()) {
        for (const result of state.failuresOnExit()) this.show(result, state);
      }
      if (!this.failed) this.show(resultOf(this.exitError));
    }
    const { formats } = this;
    this.formats = [];
    for (const format of formats) format.close();
    // The command's run holds this listener to its end, and a finished file's tests should not stay with it.
    this.unfinished = noTests;
    this.upcoming = undefined;
    this.entries.length = 0;
  }

  private comment(text: string): void {
    for (const format of this.formats) format.commented(text);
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

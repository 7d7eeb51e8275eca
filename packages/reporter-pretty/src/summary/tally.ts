import type { RunEvents, SuiteInfo } from '@gunner/core';

export interface Figures {
  pass: number;
  fail: number;
  skip: number;
  todo: number;
  /** Errors that belong to no test. */
  errors: number;
  duration: number;
}

/** A top-level suite, with all that is nested in it. */
export interface SuiteFigures extends Figures {
  readonly suite: SuiteInfo;
}

export const noFigures = (): Figures => ({
  pass: 0,
  fail: 0,
  skip: 0,
  todo: 0,
  errors: 0,
  duration: 0,
});

/** Counts as the run goes, and keeps nothing of a single test. */
export class Tally {
  readonly totals: Figures = noFigures();
  /** By id, since a suite starts again for tests that were added late. */
  readonly suites = new Map<string, SuiteFigures>();
  flaky = 0;
  failedAsExpected = 0;
  private current: SuiteFigures | undefined;
  private readonly openFiles: (string | null)[] = [];

  constructor(events: RunEvents) {
    events.on('suite:start', ({ suite }) => {
      this.openFiles.push(suite.file);
      if (suite.parent !== null) return;
      this.current = this.suites.get(suite.id) ?? { suite, ...noFigures() };
      this.suites.set(suite.id, this.current);
    });
    events.on('suite:end', ({ suite, duration }) => {
      this.openFiles.pop();
      if (suite.parent !== null || !this.current) return;
      this.current.duration += duration;
      this.current = undefined;
    });
    events.on('test:pass', ({ attempts, expectedFailure }) => {
      this.totals.pass++;
      if (this.current) this.current.pass++;
      if (attempts > 1) this.flaky++;
      if (expectedFailure) this.failedAsExpected++;
    });
    events.on('test:fail', () => this.count('fail'));
    events.on('test:skip', () => this.count('skip'));
    events.on('test:todo', () => this.count('todo'));
    events.on('run:error', ({ file }) => this.count('errors', file));
  }

  private count(what: keyof Figures, file: string | null = null): void {
    const { current } = this;
    this.totals[what]++;
    // A late error from another file is not the running suite's.
    if (current && (file === null || this.openFiles.includes(file))) current[what]++;
  }
}

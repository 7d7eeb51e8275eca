import { current } from '@gunner/core';

/** What a context shows of its test or suite. */
export interface Subject {
  readonly name: string;
  readonly fullName: string;
  readonly filePath: string;
  readonly signal: AbortSignal;
  readonly passed: boolean;
}

/** What a suite's function and its `before` and `after` hooks are given. */
export class SuiteContext {
  readonly #subject: Subject;

  /** @internal */
  constructor(subject: Subject) {
    this.#subject = subject;
  }

  get name(): string {
    return this.#subject.name;
  }

  /** The names of those around it and its own, joined by ` > `. */
  get fullName(): string {
    return this.#subject.fullName;
  }

  /** The test file, as an absolute path. */
  get filePath(): string {
    return this.#subject.filePath;
  }

  /** Aborted when it is cancelled, times out or has ended. */
  get signal(): AbortSignal {
    return this.#subject.signal;
  }

  /** In an `after` or `afterEach` hook: whether it has passed. */
  get passed(): boolean {
    return this.#subject.passed;
  }

  /** How many attempts came before this one. */
  get attempt(): number {
    return Math.max(0, (current()?.attempt ?? 0) - 1);
  }

  /** Adds a line to the test's output. */
  diagnostic(message: string): void {
    const running = current();
    if (running?.test) running.context.comment(String(message));
    else console.log(message);
  }

  /** Adds a line to the test's output. */
  log(message: string): void {
    this.diagnostic(message);
  }
}

import type { EngineContext } from '../define/context';
import { check, rules } from '../define/option-checks';
import type { Scope } from '../engine/cleanup-scope';
import { currentScope, originStep } from '../engine/current';
import type { FileEnd } from '../engine/files';
import type { Step } from '../engine/step';
import type { ErrorData, Phase, TestInfo } from '../events/payloads';
import { watch } from '../expect/watched';
import { resolved } from '../host/clock';
import { occurrencesOf } from '../select/ids';

/** The test, hook or loading file that some code works for, as mocks, snapshots and assertions need it. */
export interface Running {
  readonly phase: Phase;
  /** The test, also in its before and after hooks. */
  readonly test: TestInfo | undefined;
  /** As events name it. */
  readonly file: string | null;
  /** `file` as an absolute path, which holds when a test changes the current folder. */
  readonly absoluteFile: string | null;
  /**
   * Tells tests of the same name apart, whichever are selected. For each suite and test around this
   * one, outermost first, and for itself: which of its siblings with that title it is, from 1.
   */
  readonly occurrence: readonly number[];
  /** Whether the test is marked as known to fail. */
  readonly failing: boolean;
  /** Counts from 1. It is 0 outside a test. */
  readonly attempt: number;
  /** The errors of the attempt so far, or outside a test, of the hook. */
  readonly errors: readonly ErrorData[];
  /** What the body or hook was given. */
  readonly context: EngineContext;
  /** The attempt, the suite of a Start or End hook, the file that is loading, or else the run. */
  readonly scope: Scope;
  /** Records a failure and lets the code go on. After the test's end, it fails the run. */
  fail(thrown: unknown, phase?: Phase): void;
  /** Says that an `expect(…)` was made. The test fails unless the returned function is called. */
  expectMatcher(): () => void;
  /** Counts an assertion towards `context.plan`. */
  countAssertion(): void;
  /** Gives a promise to hand on. If nobody takes it on, the test waits for it, and fails if it rejects. */
  watch<T>(promise: PromiseLike<T>): Promise<T>;
  /** Calls `fn` as this test's or hook's code, for when another async context has been put in place. */
  within<T>(fn: () => T): T;
  /**
   * Has `fn` asked about each failure of this file, late ones too. What it gives is added to the
   * message, on a line of its own. `fn` is kept until the run ends, so it should hold little.
   */
  advise(fn: (error: ErrorData) => string | undefined): void;
  /** Calls `fn` when the file has ended, which for a file that runs itself is at the run's end. */
  onFileEnd(fn: (file: FileEnd) => unknown): void;
}

function absolutePath(cwd: string, file: string): string {
  return globalThis.process?.getBuiltinModule?.('node:path').resolve(cwd, file) ?? file;
}

class RunningStep implements Running {
  readonly #step: Step;

  constructor(step: Step) {
    this.#step = step;
  }

  get phase(): Phase {
    return this.#step.plan.phase;
  }

  get test(): TestInfo | undefined {
    return this.#step.attempt?.info;
  }

  get file(): string | null {
    return this.#step.plan.file;
  }

  get absoluteFile(): string | null {
    return this.file === null ? null : absolutePath(this.#step.session.cwd, this.file);
  }

  get occurrence(): readonly number[] {
    return this.test ? occurrencesOf(this.test) : [];
  }

  get failing(): boolean {
    return this.#step.attempt?.test.definition.options.failing ?? false;
  }

  get attempt(): number {
    return this.#step.attempt?.number ?? 0;
  }

  get errors(): readonly ErrorData[] {
    const { attempt, errors = [] } = this.#step;
    // A step's errors join the attempt's once the step has ended.
    const open = attempt?.step?.open ? attempt.step.errors : undefined;
    return attempt ? [...(attempt.errors ?? []), ...(open ?? [])] : errors;
  }

  get context(): EngineContext {
    return this.#step.context;
  }

  get scope(): Scope {
    return this.#step.scope;
  }

  fail(thrown: unknown, phase?: Phase): void {
    this.#step.fail(thrown, phase);
  }

  expectMatcher(): () => void {
    let waiting: Step | undefined = this.#step;
    waiting.unmatched++;
    return () => {
      if (waiting) waiting.unmatched--;
      waiting = undefined;
    };
  }

  countAssertion(): void {
    this.#step.assertions++;
  }

  watch<T>(promise: PromiseLike<T>): Promise<T> {
    const adopted = resolved(promise);
    return watch(
      adopted.then(() => {}),
      this.#step,
    ).then(() => adopted);
  }

  within<T>(fn: () => T): T {
    return this.#step.enter(fn);
  }

  advise(fn: (error: ErrorData) => string | undefined): void {
    check('The argument of advise()', fn, rules.function);
    this.#step.session.files.advisers.set(this.file, fn);
  }

  onFileEnd(fn: (file: FileEnd) => unknown): void {
    check('The argument of onFileEnd()', fn, rules.function);
    this.#step.session.files.get(this.file).listeners.push(fn);
  }
}

/** What the calling code works for, found by async context. Nothing outside a run. */
export function current(): Running | undefined {
  // A file that is still loading keeps its own code, though its first tests may be running.
  const origin = originStep();
  const step = origin?.open ? origin : currentScope();
  return step && new RunningStep(step);
}

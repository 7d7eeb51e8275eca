import type { Context } from './context';
import { Limits } from './limits';
import type { Suite } from './suite';

/** Ends a test or hook that declares it as a parameter. Given an error, it fails it. */
export type Done = (error?: unknown) => void;

/** The code of a test or hook. */
export type Body = (this: Context, done: Done) => unknown;

/** Mocha's four kinds of hook, in the words of their titles. */
export type HookKind = 'before all' | 'before each' | 'after each' | 'after all';

/** @internal What a test or hook can ask of the engine while it runs. */
export interface Call {
  setLimit(ms: number): void;
  skip(): never;
}

/** A test or a hook. */
export abstract class Runnable extends Limits {
  title: string;
  fn: Body | undefined;
  pending = false;
  parent: Suite | undefined;
  ctx: Context | undefined;
  /** The test file that was loading when it was defined. */
  file: string | undefined;
  /** How it ended. Undefined until then, and for an attempt that will be followed by another. */
  state: 'passed' | 'failed' | 'pending' | undefined;
  err: unknown;
  duration: number | undefined;
  timedOut = false;
  /** The `done` that it was given, or would have been. */
  callback: Done | undefined;
  #call: Call | undefined;

  constructor(title: string, fn?: Body) {
    super();
    this.title = title;
    this.fn = fn;
  }

  /** Its source text. */
  get body(): string {
    return String(this.fn ?? '');
  }

  /** The titles of its suites and its own. */
  titlePath(): string[] {
    return [...(this.parent?.titlePath() ?? []), this.title];
  }

  /** Those titles, joined by spaces. */
  fullTitle(): string {
    return this.titlePath().join(' ');
  }

  isPending(): boolean {
    return this.pending || (this.parent?.isPending() ?? false);
  }

  isPassed(): boolean {
    return !this.isPending() && this.state === 'passed';
  }

  isFailed(): boolean {
    return !this.isPending() && this.state === 'failed';
  }

  /** Stops here and skips the test. */
  skip(): never {
    this.pending = true;
    if (this.#call) return this.#call.skip();
    throw new Error(`"${this.title}" is not running, so it cannot skip. Call this.skip() instead.`);
  }

  /** Lets its time limit count from now. */
  resetTimeout(): void {
    this.#call?.setLimit(this.timeout());
  }

  /** Lifts its time limit for this call. */
  clearTimeout(): void {
    this.#call?.setLimit(0);
  }

  /** @internal */
  join(suite: Suite): void {
    this.parent = suite;
    this.ctx = suite.ctx;
    this.file ??= suite.file;
    this.inherit(suite);
  }

  /** @internal */
  begin(call: Call): void {
    this.#call = call;
    this.resetTimeout();
  }

  protected limitChanged(which: 'timeout' | 'retries'): void {
    if (which === 'timeout') this.resetTimeout();
  }
}

/** A test. Without a body it is pending. */
export class Test extends Runnable {
  readonly type = 'test';
  /** How many attempts came before this one. Libraries read it by this name. */
  _currentRetry = 0;

  constructor(title: string, fn?: Body) {
    if (typeof title !== 'string') {
      throw new TypeError(
        `A test's title must be a string, and this one is of type ${typeof title}.`,
      );
    }
    super(title, fn);
    this.pending = !fn;
  }

  /** How many attempts came before this one. */
  currentRetry(): number {
    return this._currentRetry;
  }

  protected override limitChanged(which: 'timeout' | 'retries'): void {
    super.limitChanged(which);
    this.parent?.observer?.testChanged(this);
  }
}

/** A hook. */
export class Hook extends Runnable {
  readonly type = 'hook';
  /** Its title, without the test that it last ran for. */
  readonly originalTitle: string;
  /** @internal */
  readonly kind: HookKind;
  #error: unknown;

  constructor(kind: HookKind, name: string, fn?: Body) {
    super(`"${kind}" hook${name && `: ${name}`}`, fn);
    this.kind = kind;
    this.originalTitle = this.title;
  }

  /** Given an error, fails the hook's test with it once the hook ends. Else takes that error back. */
  error(error?: unknown): unknown {
    const earlier = this.#error;
    this.#error = error;
    return earlier;
  }
}

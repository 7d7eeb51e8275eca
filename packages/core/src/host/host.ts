import type { SourceLocation } from '../events/payloads';

export type StreamName = 'stdout' | 'stderr';

/** Somewhere to put text. `write` and `close` throw when the text cannot be delivered. */
export interface Sink {
  write(text: string): void;
  close?(): void;
  /** Resolves when text that `write` had to queue has left. */
  drained?: (() => Promise<void>) | undefined;
  /** Whether text is queued still. */
  readonly busy?: boolean;
  /** Set for a terminal. */
  readonly columns?: number | undefined;
}

/** A standalone run, as the process sees it. */
export interface Watcher {
  readonly captures: boolean;
  /** Whether the code that is running now was started by this run. */
  owns(): boolean;
  uncaught(thrown: unknown, kind: 'exception' | 'rejection'): void;
  printed(stream: StreamName, text: string): void;
  signalled(name: string, exitCode: number): void;
  /** The event loop is empty. Returns whether the run was waiting for something. */
  idle(): boolean;
  /** The process is ending, and only synchronous work can still be done. */
  exiting(exitCode: number): void;
}

/** Carries a value through asynchronous calls. */
export interface AsyncContext<T> {
  run<Argument>(value: T, fn: (argument: Argument) => void, argument: Argument): void;
  getStore(): T | undefined;
  disable(): void;
}

/** All that the engine needs from the process or page that it runs in. */
export interface Host {
  /** Where copies of core find each other. */
  readonly shared: object;
  /** Whether watchers are told when the event loop is empty. */
  readonly detectsIdle: boolean;
  cwd(): string;
  env(name: string): string | undefined;
  /** Whether the environment is that of a CI system. */
  isCI(): boolean;
  asyncContext<T>(): AsyncContext<T> | undefined;

  /** `file` as events name it: relative to `cwd`, with `/`. */
  relative(cwd: string, file: string): string;
  readSource(cwd: string, file: string): readonly string[] | undefined;
  /** Follows the source map of a compiled file, if it has one. */
  original(location: SourceLocation): SourceLocation;
  openFile(path: string, live: boolean): Sink;

  /** With `direct`, the sink goes round whatever has been put in place of the stream's `write`. */
  stream(name: StreamName, direct: boolean): Sink;
  isStdout(output: unknown): boolean;

  /** Tells `watcher` of uncaught errors, printed text, signals and exit. Returns the function that stops this. */
  watch(watcher: Watcher): () => void;
  /** Between tests: puts back our listeners on the process, if a test has removed them. */
  restoreListeners(): void;
  /** Calls `check` when the process exits. Returns the function that cancels this. */
  atExit(check: () => void): () => void;
  /** The kinds of things that keep the event loop alive. */
  openHandles(): readonly string[];
  exitCode(): number;
  /** Sets the exit code, so that nothing can set it back to 0. */
  fail(exitCode: number): void;
  exit(): void;
}

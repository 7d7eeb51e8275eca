import type { State, TestInfo, TestResult } from '../events/payloads';
import type { EngineTestOptions, TestDefinition } from './test';

/** The second argument of a Start or End hook. Its members can be destructured. */
export interface HookContext {
  /** Aborted when the engine stops waiting: on a timeout, an uncaught error or a cancelled run. */
  readonly signal: AbortSignal;
  /** Adds a line to the output, as `console.log` would, in embedded runs too. */
  readonly log: (...values: unknown[]) => void;
  /** Sets the time limit anew: `ms` from now, or none for 0. */
  readonly timeout: (ms: number) => void;
  /** Stops here and reports the test as skipped. In a Start hook, it skips the whole suite. */
  readonly skip: (reason?: string) => never;
  /**
   * Runs `fn` after the test's after hooks, or from a Start hook, after the suite's End hooks. The
   * last one added runs first.
   */
  readonly defer: (fn: () => unknown) => void;
}

/** A file, or text or bytes, to keep with a test. `type` is a media type, such as `image/png`. */
export type AttachmentContent =
  | { path: string; type?: string | undefined }
  | { body: string | Uint8Array; type?: string | undefined };

/** The second argument of a test, and of its before and after hooks. */
export interface TestContext extends HookContext {
  /** The test, as events name it. */
  readonly info: TestInfo;
  /** Counts from 1. */
  readonly attempt: number;
  /** Fails the test unless it makes exactly `count` assertions. */
  readonly plan: (count: number) => void;
  /** Runs `fn` after the test and its subtests, before the after hooks. The last one added runs first. */
  readonly teardown: (fn: () => unknown) => void;
  /** Keeps a file or text with the test, for the reports. */
  readonly attach: (name: string, content: AttachmentContent) => void;
}

/** One assertion, as a front end reports it. */
export interface Assertion {
  ok: boolean;
  name: string;
  operator: string;
  /** With a directive, an assertion that is not ok does not fail the test. */
  directive?: 'skip' | 'todo' | undefined;
  /** What to report when it is not ok, read like a thrown value. Made from `name` if not given. */
  error?: unknown;
}

/** A test's context with the members that front ends need. They work after the test has ended too. */
export interface EngineContext extends TestContext {
  /** Emits an `assertion`. One that fails does not stop the test; after its end, it fails the run. */
  readonly assert: (assertion: Assertion) => void;
  /**
   * Ends the body, whatever it returns. With `now`, the engine goes on to the subtests and further
   * before this returns, until it has to wait.
   */
  readonly end: (now?: boolean) => void;
  /** Emits a `log` on the `comment` stream. */
  readonly comment: (text: string) => void;
  /**
   * Adds a subtest. Subtests run in order once the body has ended, without the suite's hooks, and
   * one that fails also fails this test. One that is added after the teardown began fails the run.
   */
  readonly subtest: (title: string, body: TestBody, options?: EngineTestOptions) => TestDefinition;
  /**
   * Starts a subtest now, or in its turn if this test's `concurrency` is used up, and resolves to
   * its result. This test ends after it, fails if it fails, and cancels it on a timeout.
   */
  readonly runSubtest: (
    title: string,
    body?: TestBody,
    options?: EngineTestOptions,
  ) => Promise<TestResult>;
  /** Sets the outcome and lets the code go on. `skip` holds unless the test fails, `todo` even then. */
  readonly mark: (status: 'skip' | 'todo', reason?: string) => void;
  /** Fails the running body or hook with `error`, aborts its signal, and stops waiting for it. */
  readonly interrupt: (error: unknown) => void;
}

/** A test. It fails by throwing or rejecting, or by returning an array with a promise that rejects. */
export type TestBody<Stored = unknown> = (state: State & Stored, context: EngineContext) => unknown;

import type nodeAssert from 'node:assert';
import { type AssertMethod, METHODS } from '../assertions/methods';
import { Plan } from '../assertions/plan';
import type { SnapshotOptions, Snapshots } from '../assertions/snapshots';
import { type WaitForOptions, waitFor } from '../assertions/wait-for';
import type { MockTracker } from '../mocks/tracker';
import {
  type Arguments,
  type Body,
  type Definition,
  type HookOptions,
  readArguments,
} from './options';
import { type Subject, SuiteContext } from './suite-context';

export type HookKind = 'before' | 'after' | 'beforeEach' | 'afterEach';

/** What a test's context can ask of its test. */
export interface TestSubject extends Subject {
  readonly error: Error | null;
  readonly tags: readonly string[];
  readonly mock: MockTracker;
  readonly file: {
    readonly snapshots: Snapshots;
    readonly assertions: ReadonlyMap<string, AssertMethod>;
  };
  plan: Plan | undefined;
  runsOnlyMarked: boolean;
  mark(status: 'skip' | 'todo', reason: string | undefined): void;
  addTest(definition: Definition<TestContext>): Promise<void>;
  addHook(kind: HookKind, fn: Body<TestContext> | undefined, options?: HookOptions): void;
}

/** The methods of `node:assert`, counted for the plan, and those for mocks and snapshots. */
export interface Assertions
  extends Omit<
    typeof nodeAssert,
    | 'AssertionError'
    | 'CallTracker'
    | 'strict'
    | 'ok'
    | 'strictEqual'
    | 'deepStrictEqual'
    | 'ifError'
  > {
  ok(value: unknown, message?: string | Error): void;
  ifError(value: unknown): void;
  strictEqual(actual: unknown, expected: unknown, message?: string | Error): void;
  deepStrictEqual(actual: unknown, expected: unknown, message?: string | Error): void;
  partialDeepStrictEqual(actual: unknown, expected: unknown, message?: string | Error): void;
  called(fn: unknown, message?: string | Error): void;
  callCount(fn: unknown, count: number, message?: string | Error): void;
  nthCalledWith(fn: unknown, n: number, ...args: unknown[]): void;
  lastCalledWith(fn: unknown, ...args: unknown[]): void;
  snapshot(value: unknown, options?: SnapshotOptions): void;
  fileSnapshot(value: unknown, path: string, options?: SnapshotOptions): void;
}

function assertionsOf(test: TestSubject, context: TestContext): Assertions {
  const { snapshots, assertions } = test.file;
  const methods: Record<string, AssertMethod> = {
    ...METHODS,
    snapshot: (value: unknown, options?: SnapshotOptions) =>
      snapshots.match(test.fullName, value, options),
    fileSnapshot: (value: unknown, path: string, options?: SnapshotOptions) =>
      snapshots.matchFile(value, path, options),
    ...Object.fromEntries(assertions),
  };
  const counted = Object.create(null);
  for (const [name, method] of Object.entries(methods)) {
    counted[name] = (...args: never[]) => {
      test.plan?.count();
      return method.apply(context, args);
    };
  }
  return counted;
}

/** What a test and its hooks are given. */
export class TestContext extends SuiteContext {
  readonly #test: TestSubject;
  #assert: Assertions | undefined;

  /** @internal */
  constructor(test: TestSubject) {
    super(test);
    this.#test = test;
  }

  get assert(): Assertions {
    return (this.#assert ??= assertionsOf(this.#test, this));
  }

  /** Mocks that are undone when the test ends. */
  get mock(): MockTracker {
    return this.#test.mock;
  }

  /** In an `after` or `afterEach` hook: why it failed. What was thrown is its `cause`. */
  get error(): Error | null {
    return this.#test.error;
  }

  get tags(): readonly string[] {
    return this.#test.tags;
  }

  /** Tells the processes that run at one time apart. Counts from 1. */
  get workerId(): number {
    return Number(process.env.GUNNER_WORKER_ID ?? 1);
  }

  /** Fails the test unless it makes exactly `count` assertions and subtests from now on. */
  plan(count: number, options?: { wait?: boolean | number | undefined }): void {
    if (this.#test.plan) throw new Error('cannot set plan more than once');
    this.#test.plan = new Plan(count, options?.wait);
  }

  /** Reports the test as skipped. Its code goes on. */
  skip(reason?: string): void {
    this.#test.mark('skip', reason);
  }

  /** Reports the test as still to do, whether or not it fails. */
  todo(reason?: string): void {
    this.#test.mark('todo', reason);
  }

  /** From now on, runs only the subtests that are marked `only`, or all again. */
  runOnly(only: boolean): void {
    this.#test.runsOnlyMarked = Boolean(only);
  }

  /** Starts a subtest, and resolves when it has ended, however it did. */
  test(...args: Arguments<TestContext>): Promise<void> {
    this.#test.plan?.count();
    return this.#test.addTest(readArguments(args));
  }

  /** Runs now. Subtests wait for it. */
  before(fn?: Body<TestContext>, options?: HookOptions): void {
    this.#test.addHook('before', fn, options);
  }

  /** Runs when the test and its subtests have ended. */
  after(fn?: Body<TestContext>, options?: HookOptions): void {
    this.#test.addHook('after', fn, options);
  }

  /** Runs before each subtest. */
  beforeEach(fn?: Body<TestContext>, options?: HookOptions): void {
    this.#test.addHook('beforeEach', fn, options);
  }

  /** Runs after each subtest. */
  afterEach(fn?: Body<TestContext>, options?: HookOptions): void {
    this.#test.addHook('afterEach', fn, options);
  }

  /** Calls `condition` until it neither throws nor rejects, and resolves to what it gave. */
  waitFor<T>(condition: () => T, options?: WaitForOptions): Promise<Awaited<T>> {
    return waitFor(condition, options);
  }
}

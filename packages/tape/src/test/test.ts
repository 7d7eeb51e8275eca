import { ALIASES, type Aliases } from '../assertions/aliases';
import { Assertions } from '../assertions/assertions';
import type { AssertDetails } from '../assertions/result';
import { define, type TestArguments } from './definition';
import {
  type Callback,
  capture,
  captureFn,
  type InterceptResults,
  intercept,
  type WrappedFn,
  type WrapResults,
} from './spies';
import type { TestState } from './test-state';

export interface Test extends Aliases {}

/** The `t` that a test's callback gets. Its methods are bound, so they can be passed on. */
// biome-ignore lint/suspicious/noUnsafeDeclarationMerging: the aliases are added to the prototype below
export class Test extends Assertions {
  /** The test's name. */
  name: string;
  readonly #state: TestState;

  /** @internal */
  constructor(state: TestState) {
    super();
    this.#state = state;
    this.name = state.definition.name;
  }

  /** How many assertions and subtests there have been. */
  get assertCount(): number {
    return this.#state.count;
  }

  /** Whether `end` has been called. */
  get calledEnd(): boolean {
    return this.#state.calledEnd;
  }

  /** Whether the test, its subtests and its teardowns are over. */
  get ended(): boolean {
    return this.#state.ended;
  }

  /** @internal For plugins that replace `run`, as blue-tape does. */
  get _cb(): unknown {
    return this.#state.definition.callback;
  }

  /** @internal */
  get _skip(): unknown {
    return this.#state.definition.skip;
  }

  /** @internal */
  _end(): void {
    this.#state.finish();
  }

  /** Calls the test's callback. The harness does this; plugins may wrap it. */
  run(): void {
    this.#state.run();
  }

  /** Ends the test after `count` assertions, and fails it on any other number. A subtest counts as one. */
  plan(count: number): void {
    this.#state.setPlan(count);
    this.emit('plan', count);
  }

  /** Ends the test. A truthy `err` fails it. */
  end(err?: unknown): void {
    this.#state.end(err);
  }

  /** Adds a subtest, which runs when this test has ended. */
  test(...args: TestArguments): void {
    this.#state.addSubtest(define(args));
  }

  /** Calls `fn` after the test and its subtests, in the order added. A promise is waited for. */
  teardown(fn: () => unknown): void {
    this.#state.addTeardown(fn);
  }

  /** Fails the test unless it ends within `ms` milliseconds from now. */
  timeoutAfter(ms: number): void {
    if (!ms) throw new Error('timeoutAfter requires a timespan');
    this.#state.limitTo(ms);
  }

  /** Adds each line of the message to the output as a comment. */
  comment(message: string): void {
    for (const line of String(message).trim().split('\n')) {
      this.#state.comment(line.trim().replace(/^#\s*/, ''));
    }
  }

  /** Replaces a method until the test ends, and records its calls. */
  capture(obj: object, method: string | symbol, implementation?: Callback): WrapResults {
    const results = capture(obj, method, implementation);
    this.teardown(results.restore);
    return results;
  }

  /** Wraps a function in one that records its calls in `calls`. */
  captureFn<Fn extends Callback>(original: Fn): WrappedFn<Fn> {
    return captureFn(original);
  }

  /** Replaces a property until the test ends, and records its reads and writes. */
  intercept(
    obj: object,
    property: string | symbol,
    desc?: PropertyDescriptor,
    strictMode?: boolean,
  ): InterceptResults {
    const results = intercept(obj, property, desc, strictMode);
    this.teardown(results.restore);
    return results;
  }

  _assert(ok: unknown, details: AssertDetails): void {
    this.#state.assert(ok, details);
  }
}

for (const [main, others] of Object.entries(ALIASES)) {
  const method = { value: Reflect.get(Test.prototype, main), writable: true, configurable: true };
  for (const other of others) Object.defineProperty(Test.prototype, other, method);
}

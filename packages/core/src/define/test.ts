import type { SourceLocation, TestInfo, TestResult } from '../events/payloads';
import type { TestBody, TestContext } from './context';
import type { HookBody } from './hook';
import type { Site } from './observer';
import { check, checkOptions, type Rule, rules } from './option-checks';

/** What a test can be told. */
export interface TestOptions {
  /** Milliseconds for the test, and for each of its hooks: 5000 by default, 0 for none. */
  timeout?: number | undefined;
  /** How often to run it again when it fails. */
  retries?: number | undefined;
  /** The test is known to fail: it passes when its body throws, and fails when it does not. */
  failing?: boolean | undefined;
  /** Do not run it. A string gives the reason. */
  skip?: boolean | string | undefined;
  /** Run only the tests that are marked so. */
  only?: boolean | undefined;
  /** Names to select it by. */
  tags?: readonly string[] | undefined;
  /** `false` makes it run alone in a suite whose `concurrency` is above 1. */
  concurrent?: boolean | undefined;
}

/** Test options, with those that front ends need. */
export interface EngineTestOptions extends TestOptions {
  /** Report it as still to do, and do not run it. A string gives the reason. */
  todo?: boolean | string | undefined;
  /** The file that it was defined in, if that is not its suite's. */
  file?: string | undefined;
  /** Let it pass when it blocks past its time limit and then returns. */
  allowOverrun?: boolean | undefined;
  /** How many of the subtests that it starts with `runSubtest` may be under way at once: 1 by default. */
  concurrency?: number | undefined;
  /** Hooks of its own, which run inside those of its suite. A subtest has no others. */
  hooks?:
    | {
        before?: readonly HookBody<TestContext>[] | undefined;
        after?: readonly HookBody<TestContext>[] | undefined;
      }
    | undefined;
  /** Fails it at once, with the signal's reason. If that is aborted already, no hook or body runs. */
  signal?: AbortSignal | undefined;
  /** Called if a filter or `only` leaves it out, so that it will have no outcome. */
  onLeftOut?: (() => void) | undefined;
  /** Called once it has its outcome. */
  onEnd?: ((result: TestResult) => void) | undefined;
  /** Called just before its `test:start`. */
  onStart?: ((info: TestInfo) => void) | undefined;
  /**
   * Called when the engine is about to fail the running body from outside. An assertion that this
   * reports stands in place of the error. If it returns `true`, nothing is recorded and the engine
   * goes on waiting; that cannot stop a cancel, or pass an exit that leaves tests unrun.
   */
  onInterrupt?: ((error: unknown, cause: InterruptCause) => unknown) | undefined;
}

/** Why the engine stopped waiting. `stall` is an empty event loop, `rejection` an unhandled one. */
export type InterruptCause = 'timeout' | 'stall' | 'uncaught' | 'rejection' | 'cancel' | 'exit';

/** A test as it was defined. `options` can be replaced until its suite starts, `retries` and `failing` until its body ends. */
export interface TestDefinition {
  readonly kind: 'test';
  readonly title: string;
  /** A test without a body is still to do. */
  readonly body: TestBody | undefined;
  options: Readonly<EngineTestOptions>;
  /** Where it was defined. 0 unless a collector asked for lines. */
  readonly line: number;
  /** @internal Set in a run with the option `locations`. */
  readonly location: SourceLocation | undefined;
}

const NO_OPTIONS: EngineTestOptions = Object.freeze({});

const OPTION_RULES: Record<keyof EngineTestOptions, Rule> = {
  timeout: rules.time,
  retries: rules.count,
  failing: rules.flag,
  skip: rules.reason,
  only: rules.flag,
  tags: rules.tags,
  todo: rules.reason,
  file: rules.text,
  allowOverrun: rules.flag,
  concurrent: rules.flag,
  concurrency: rules.concurrency,
  hooks: [
    'an object with arrays of functions as "before" and "after"',
    value =>
      rules.object[1](value) &&
      Object.entries(Object(value)).every(
        ([kind, list = []]) =>
          (kind === 'before' || kind === 'after') &&
          Array.isArray(list) &&
          list.every(rules.function[1]),
      ),
  ],
  signal: rules.signal,
  onLeftOut: rules.function,
  onEnd: rules.function,
  onStart: rules.function,
  onInterrupt: rules.function,
};

export function defineTest(
  title: string,
  body: TestBody | undefined,
  options: EngineTestOptions | undefined,
  site?: Site,
): TestDefinition {
  if (typeof title !== 'string') check("A test's title", title, rules.text);
  if (typeof body !== 'function' && body !== undefined) {
    check(`The body of the test "${title}"`, body, rules.function);
  }
  if (options !== undefined) checkOptions(`the test "${title}"`, options, OPTION_RULES);
  return {
    kind: 'test',
    title,
    body,
    options: options ?? NO_OPTIONS,
    line: site?.line ?? 0,
    location: site?.location,
  };
}

import type { InterruptCause, TestDefinition } from '../define/test';
import type { Section } from '../emit/section';
import type { Attachment, ErrorData, State, TestInfo, TestResult } from '../events/payloads';
import { CleanupScope } from './cleanup-scope';
import type { RunningSuite, Skip, TestHooks } from './running-suite';
import type { Step } from './step';
import { Subtests } from './subtests';

/** A test whose turn has come. */
export interface ScheduledTest {
  readonly definition: TestDefinition;
  readonly info: TestInfo;
  readonly suite: RunningSuite;
  readonly section: Section;
  /** For a subtest: the test that made it. */
  readonly parent: Attempt | undefined;
  /** Set once it has its outcome. */
  result: TestResult | undefined;
}

/** One try at a test, with its hooks: what they ask for, and what goes wrong. */
export class Attempt {
  readonly info: TestInfo;
  number = 1;
  open = true;
  /** Its latest hook, body or teardown. */
  step: Step | undefined;
  bodyEnded = false;
  takesSubtests = true;
  /** It failed by code that it did not start. That runs once, so another attempt would only hide it. */
  failedByOtherCode = false;
  /** Its body is to be tried again, with the same state and no hooks in between. */
  keepsState = false;
  errors: ErrorData[] | undefined;
  /** Those of the attempt before. */
  earlierErrors: ErrorData[] | undefined;
  expectedFailure: ErrorData | undefined;
  skipped: Skip | undefined;
  /** Set when it has marked itself as still to do, so that its own errors do not count. */
  todo: Skip | undefined;
  planned: number | undefined;
  teardowns: (() => unknown)[] | undefined;
  attachments: Attachment[] | undefined;
  subtests: Subtests | undefined;
  /** Takes its listener off the test's `signal`. */
  stopListening: (() => void) | undefined;
  /** Set once somebody has asked for `scope`. */
  usedScope: CleanupScope | undefined;

  constructor(
    readonly test: ScheduledTest,
    public hooks: TestHooks,
    /** For its body and for each of its hooks, in milliseconds. */
    readonly limit: number,
    /** When the first attempt began. */
    readonly started: number,
    /** The test is marked as skipped or to do, and only its hooks run. */
    readonly hooksOnly: boolean,
    readonly state: State,
  ) {
    this.info = test.info;
  }

  get scope(): CleanupScope {
    if (!this.usedScope) {
      this.usedScope = new CleanupScope('test', (this.test.parent ?? this.test.suite).scope);
      this.usedScope.ended = !this.open;
    }
    return this.usedScope;
  }

  /** Whether it is a subtest of `outer`, at any depth. */
  isInside(outer: Attempt): boolean {
    const { parent } = this.test;
    return parent === outer || (parent?.isInside(outer) ?? false);
  }

  ensureSubtests(): Subtests {
    this.subtests ??= new Subtests(this);
    return this.subtests;
  }

  next(state: State): Attempt {
    const { test, hooks, limit, started, hooksOnly } = this;
    const next = new Attempt(test, hooks, limit, started, hooksOnly, state);
    next.number = this.number + 1;
    next.earlierErrors = this.errors;
    // What the before hooks set up is not made again, so it must last.
    if (this.keepsState) next.usedScope = this.usedScope;
    return next;
  }

  add(error: ErrorData): void {
    (this.errors ??= []).push(error);
  }

  allowsOverrun(step: Step): boolean {
    return step.plan.phase === 'test' && this.test.definition.options.allowOverrun === true;
  }

  /** Tells the test's front end of an interruption. Returns whether it took care of it. */
  offerInterruption(step: Step, error: unknown, cause: InterruptCause): boolean {
    const { onInterrupt } = this.test.definition.options;
    if (!onInterrupt || step.plan.phase !== 'test') return false;
    try {
      return onInterrupt(error, cause) === true;
    } catch (thrown) {
      step.fail(thrown);
      return false;
    }
  }
}

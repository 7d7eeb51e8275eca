import type { InterruptCause, TestDefinition } from '../define/test';
import type { ErrorData, State, TestInfo } from '../events/payloads';
import type { Step } from './step';
import type { PassedOver, TestHooks } from './surroundings';

/** One try at a test, with its hooks: what they ask for, and what goes wrong. */
export class Attempt {
  number = 1;
  open = true;
  bodyEnded = false;
  takesSubtests = true;
  /** It failed by code that it did not start. That runs once, so another attempt would only hide it. */
  disturbed = false;
  /** Its body is to be tried again, with the same state and no hooks in between. */
  keepsState = false;
  errors: ErrorData[] | undefined;
  /** Those of the attempt before. */
  earlierErrors: ErrorData[] | undefined;
  expectedFailure: ErrorData | undefined;
  skipped: PassedOver | undefined;
  planned: number | undefined;
  teardowns: (() => unknown)[] | undefined;
  subtests: TestDefinition[] | undefined;

  constructor(
    readonly definition: TestDefinition,
    readonly info: TestInfo,
    readonly hooks: TestHooks,
    /** For its body and for each of its hooks, in milliseconds. */
    readonly limit: number,
    /** When the first attempt began. */
    readonly started: number,
    /** The test is marked as skipped or to do, and only its hooks run. */
    readonly hooksOnly: boolean,
    readonly state: State,
  ) {}

  next(state: State): Attempt {
    const { definition, info, hooks, limit, started, hooksOnly } = this;
    const next = new Attempt(definition, info, hooks, limit, started, hooksOnly, state);
    next.number = this.number + 1;
    next.earlierErrors = this.errors;
    return next;
  }

  add(error: ErrorData): void {
    (this.errors ??= []).push(error);
  }

  allowsOverrun(step: Step): boolean {
    return step.plan.phase === 'test' && this.definition.options.allowOverrun === true;
  }

  /** Tells the test's front end of an interruption. Returns whether it took care of it. */
  offerInterruption(step: Step, error: unknown, cause: InterruptCause): boolean {
    const { onInterrupt } = this.definition.options;
    if (!onInterrupt || step.plan.phase !== 'test') return false;
    try {
      return onInterrupt(error, cause) === true;
    } catch (thrown) {
      step.fail(thrown);
      return false;
    }
  }
}

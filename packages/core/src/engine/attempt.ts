import type { InterruptCause, TestDefinition } from '../define/test';
import type { ErrorData, State, TestInfo } from '../events/payloads';
import type { Step } from './step';

/** The outcome of a test whose body did not run to its end. */
export interface PassedOver {
  readonly status: 'skip' | 'todo';
  readonly reason: string | null;
}

/** One try at a test, with its hooks: what they ask for, and what goes wrong. */
export class Attempt {
  open = true;
  bodyEnded = false;
  takesSubtests = true;
  /** It failed by code that it did not start. That runs once, so another attempt would only hide it. */
  disturbed = false;
  errors: ErrorData[] | undefined;
  expectedFailure: ErrorData | undefined;
  skipped: PassedOver | undefined;
  planned: number | undefined;
  teardowns: (() => unknown)[] | undefined;
  subtests: TestDefinition[] | undefined;

  constructor(
    readonly definition: TestDefinition,
    readonly info: TestInfo,
    readonly number: number,
    readonly state: State,
  ) {}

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

import type { InterruptCause, TestDefinition } from '../define/test';
import type { ErrorData, State } from '../events/payloads';
import type { PlannedTest } from '../select/plan';
import type { Step } from './step';

/** One try at a test, with its hooks: what they ask for, and what goes wrong. */
export class Attempt {
  open = true;
  bodyEnded = false;
  takesSubtests = true;
  errors: ErrorData[] | undefined;
  expectedFailure: ErrorData | undefined;
  skipped: { readonly reason: string | null } | undefined;
  planned: number | undefined;
  teardowns: (() => unknown)[] | undefined;
  subtests: TestDefinition[] | undefined;

  constructor(
    readonly test: PlannedTest,
    readonly number: number,
    readonly state: State,
  ) {}

  add(error: ErrorData): void {
    (this.errors ??= []).push(error);
  }

  allowsOverrun(step: Step): boolean {
    return step.plan.phase === 'test' && this.test.definition.options.allowOverrun === true;
  }

  /** Lets a front end report an interruption as an assertion of its own. Returns whether it did. */
  rewordInterruption(step: Step, error: unknown, cause: InterruptCause): boolean {
    const { onInterrupt } = this.test.definition.options;
    if (!onInterrupt || step.plan.phase !== 'test') return false;
    const before = step.assertions;
    try {
      onInterrupt(error, cause);
    } catch (thrown) {
      step.fail(thrown);
    }
    return step.assertions > before;
  }
}

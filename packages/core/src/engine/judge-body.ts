import { GunnerError } from '../errors/gunner-error';
import type { Attempt } from './attempt';
import { missingMatcher } from './run-hook';
import type { Step } from './step';

function unmetPlan(planned: number, made: number): GunnerError {
  const noun = planned === 1 ? 'assertion' : 'assertions';
  return new GunnerError('PLAN', `The test planned ${planned} ${noun}, but made ${made}.`);
}

/** Turns what a test's body did into errors of its attempt. */
export function judgeBody(attempt: Attempt, step: Step): void {
  const { session } = step;
  const { planned, skipped } = attempt;
  const { failing } = attempt.test.definition.options;
  attempt.bodyEnded = true;

  let errors = step.errors;
  if (!errors && !skipped && planned !== undefined && planned !== step.assertions) {
    errors = [session.describe(unmetPlan(planned, step.assertions), 'test')];
  }

  // Only the body's own failure is the expected one: a timeout, a crash or a typo proves nothing.
  const isOwn = !step.interruption && !attempt.failedByOtherCode;
  if (failing && isOwn && errors?.every(({ code }) => code !== 'GUNNER_MISUSE')) {
    attempt.expectedFailure = errors[0];
    errors = undefined;
  } else if (failing && !errors && !skipped) {
    const message = 'The test is marked as failing, but it passed. Remove the mark.';
    errors = [session.describe(new GunnerError('UNEXPECTED_PASS', message), 'test')];
  }

  if (errors) for (const error of errors) attempt.add(error);
  else if (step.unmatched > 0 && !skipped) attempt.add(session.describe(missingMatcher(), 'test'));
}

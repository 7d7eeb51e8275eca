import type { InterruptCause } from '../define/test';
import { amend } from '../errors/error-data';
import { GunnerError } from '../errors/gunner-error';
import type { ErrorData } from '../events/payloads';
import { locate } from './locate';
import type { Step } from './step';

function waitingOn(step: Step): string {
  if (step.attempt?.subtests?.underWay) return ' It was waiting on a subtest.';
  const open = step.session.openWork.openedBy(step);
  if (!open) return '';
  return open.length > 0
    ? ` It was waiting on ${open.join(', ')}.`
    : ' It was waiting on a promise or callback, with no timer, socket or child process of its own open.';
}

/** `isWaiting` is false for a step that has returned, but too late. */
export function timeoutError(step: Step, isWaiting: boolean): GunnerError {
  const waiting = isWaiting ? waitingOn(step) : '';
  return new GunnerError(
    'TIMEOUT',
    `${step.subject} timed out after ${step.limit} ms.${waiting} If it needs longer, raise its timeout.`,
  );
}

/** The error of a step that the engine stopped waiting for. One without a stack points at the test. */
export function describeInterruption(
  step: Step,
  thrown: unknown,
  cause: InterruptCause,
): ErrorData {
  const { session, attempt, plan } = step;
  const isUncaught = cause === 'uncaught' || cause === 'rejection';
  const error = session.describe(thrown, isUncaught ? 'uncaught' : plan.phase, plan.file);
  const location = (cause === 'timeout' || cause === 'stall') && attempt && locate(attempt.test);
  return location ? amend(error, { location }) : error;
}

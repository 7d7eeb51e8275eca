import type { InterruptCause } from '../define/test';
import { amend } from '../errors/error-data';
import { GunnerError } from '../errors/gunner-error';
import type { ErrorData } from '../events/payloads';
import { locate } from './locate';
import type { Step } from './step';

const NOTHING_OPEN = 'no timer, socket or child process';

function awaitedBy(step: Step): string {
  return step.onlyAwaitsExpectations
    ? 'an expectation that was not awaited'
    : 'a promise or callback';
}

function waitingOn(step: Step): string {
  if (step.attempt?.subtests?.underWay) return ' It was waiting on a subtest.';
  const open = step.session.openWork.openedBy(step)?.join(', ');
  if (open === undefined) return '';
  if (open && !step.onlyAwaitsExpectations) return ` It was waiting on ${open}.`;
  return ` It was waiting on ${awaitedBy(step)}, with ${open || NOTHING_OPEN} of its own open.`;
}

/** For a step that is still open when the event loop is empty. */
export function stallError(step: Step): GunnerError {
  return new GunnerError(
    'STALLED',
    `${step.subject} never finished: it waits for ${awaitedBy(step)}, but the event loop is empty, so that can never come.`,
  );
}

/** Nothing says whose code held the event loop, so one that returns too late may not be at fault. */
function whyLate({ section, session, attempt }: Step): string {
  const isConcurrent = section && section !== session.tally.main && !attempt?.test.parent;
  return isConcurrent ? ' Time in which concurrent tests blocked the event loop counts too.' : '';
}

/** `isWaiting` is false for a step that has returned, but too late. */
export function timeoutError(step: Step, isWaiting: boolean): GunnerError {
  const why = isWaiting ? waitingOn(step) : whyLate(step);
  return new GunnerError(
    'TIMEOUT',
    `${step.subject} timed out after ${step.limit} ms.${why} If it needs longer, raise its timeout.`,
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

import type { Attempt } from './attempt';

/** Fails an attempt when its test's `signal` is aborted. Clean-up that is under way may finish. */
export function failOnAbort(attempt: Attempt, signal: AbortSignal): void {
  const { session } = attempt.test.suite;
  const abort = (): void => {
    const { step } = attempt;
    attempt.failedByOtherCode = true;
    if (step?.open && !step.isCleanup) step.interrupt(signal.reason, 'cancel');
    else if (!attempt.bodyEnded) attempt.add(session.describe(signal.reason, 'test'));
    if (attempt.subtests?.underWay) attempt.subtests.cancel();
  };
  if (signal.aborted) {
    attempt.hooks = { before: [], after: [] };
    abort();
    return;
  }
  signal.addEventListener('abort', abort);
  attempt.stopListening = () => signal.removeEventListener('abort', abort);
}

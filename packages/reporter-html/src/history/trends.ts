import type { PastResult, Status, Trend } from '../model/report';
import { rounded, usualDuration } from '../model/times';
import type { PastLog } from './read-history';

const KEPT_RESULTS = 10;
/** A test is slower when it passes both of these, as against its usual time. */
const SLOWER = { factor: 1.5, milliseconds: 50 };

/** A test's last results, oldest first. Each shard's log has only some of the tests. */
export function historyOf(id: string, logs: readonly PastLog[]): PastResult[] {
  const history: PastResult[] = [];
  for (let index = logs.length - 1; index >= 0 && history.length < KEPT_RESULTS; index--) {
    const result = logs[index]?.results.get(id);
    if (result) history.unshift([index, result[0], rounded(result[1])]);
  }
  return history;
}

const hasRun = (status: Status): boolean => status !== 'skip' && status !== 'todo';

export function trendsOf(
  status: Status,
  duration: number,
  history: readonly PastResult[],
): Trend[] {
  if (!hasRun(status)) return [];
  const outcomes = [...history.map(([, earlier]) => earlier).filter(hasRun), status];
  const failed = outcomes.map(outcome => outcome === 'fail');
  const changes = failed.filter((now, index) => index > 0 && now !== failed[index - 1]).length;
  const usual = usualDuration(history) ?? Infinity;

  const trends: Trend[] = [];
  if (status === 'fail') trends.push(failed.at(-2) ? 'stillFailing' : 'newFailure');
  if (outcomes.includes('flaky') || changes >= 2) trends.push('flaky');
  if (status !== 'fail' && failed.at(-2)) trends.push('fixed');
  const limit = Math.max(usual * SLOWER.factor, usual + SLOWER.milliseconds);
  if (status === 'pass' && duration >= limit) trends.push('slower');
  return trends;
}

import type { PastResult } from './report';

/** The median time of a test's earlier passes, if it had any. */
export function usualDuration(history: readonly PastResult[]): number | undefined {
  const times = history.flatMap(([, status, duration]) => (status === 'pass' ? duration : []));
  return times.sort((a, b) => a - b)[times.length >> 1];
}

/** Digits that nobody reads would be most of a large report, as they do not compress. */
export function rounded(milliseconds: number): number {
  const scale = milliseconds < 1 ? 100 : milliseconds < 10 ? 10 : 1;
  return Math.round(milliseconds * scale) / scale;
}

import type { Status, Trend } from '../../model/report';

export const STATUS_NAMES: Record<Status, string> = {
  pass: 'Passed',
  flaky: 'Flaky',
  fail: 'Failed',
  error: 'Error',
  skip: 'Skipped',
  todo: 'To do',
};

export const TREND_NAMES: Record<Trend, string> = {
  newFailure: 'New failure',
  stillFailing: 'Still failing',
  flaky: 'Flaky',
  slower: 'Slower',
  fixed: 'Fixed',
};

const numbers = new Intl.NumberFormat('en');
const moments = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const figure = (count: number): string => numbers.format(count);

export const counted = (count: number, noun: string): string =>
  `${figure(count)} ${noun}${count === 1 ? '' : 's'}`;

export const dateText = (iso: string): string => moments.format(new Date(iso));

export function timeText(ms: number): string {
  if (ms < 0.05) return '0 ms';
  if (ms < 9.95) return `${Number(ms.toFixed(1))} ms`;
  if (ms < 999.5) return `${Math.round(ms)} ms`;
  if (ms < 59_950) return `${(ms / 1000).toFixed(ms < 9995 ? 2 : 1)} s`;
  const seconds = Math.round(ms / 1000);
  return `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

export function sizeText(bytes: number): string {
  if (bytes < 1000) return `${bytes} B`;
  return bytes < 999_500 ? `${Math.round(bytes / 1000)} kB` : `${(bytes / 1e6).toFixed(1)} MB`;
}

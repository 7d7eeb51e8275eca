import type { EventMap } from '@gunner/core';
import type { Style } from '../terminal/colors';
import type { Screen } from '../terminal/screen';
import type { Span } from '../terminal/wrap';
import { counted, figure, timeText } from '../wording/phrases';
import type { Tally } from './tally';

/** What one must know to repeat the run. Empty for an ordinary one. */
export function runLabelOf({ shard, seed }: EventMap['run:start']): string {
  const part = shard ? `Shard ${shard.index} of ${shard.total}` : '';
  if (seed === null) return part;
  return `${part ? `${part}, shuffled` : 'Shuffled'} with seed ${seed}`;
}

export function printVerdict(
  screen: Screen,
  { flaky, failedAsExpected, totals, suites }: Tally,
  { ok, counts, duration, leftOutByOnly = 0 }: EventMap['run:end'],
  runLabel: string,
): void {
  const { bold, dim, red, green, yellow, cyan } = screen.colors;
  const ifAny = (count: number, text: string, style: Style): Span[] =>
    count > 0 ? [', ', [text, style]] : [];
  const passes = [
    flaky > 0 && `${figure(flaky)} flaky`,
    failedAsExpected > 0 && counted(failedAsExpected, 'expected failure'),
  ].filter(Boolean);
  const passed = `${figure(counts.pass)} passed`;
  const failed = `${figure(counts.fail)} failed`;
  const scope = suites.size > 1 ? `${counted(suites.size, 'suite')}, ` : '';

  screen.gap();
  if (runLabel) screen.print('', [runLabel, dim]);
  screen.print(
    '',
    ok ? ['Passed: ', text => bold(green(text))] : ['Failed: ', text => bold(red(text))],
    counts.pass > 0 ? [passed, green] : passed,
    [passes.length > 0 ? ` (${passes.join(', ')})` : '', yellow],
    ', ',
    counts.fail > 0 ? [failed, red] : failed,
    ...ifAny(counts.skip, `${figure(counts.skip)} skipped`, yellow),
    ...ifAny(counts.todo, `${figure(counts.todo)} to do`, cyan),
    ...ifAny(leftOutByOnly, `${figure(leftOutByOnly)} left out by only`, yellow),
    ...ifAny(totals.errors, `${counted(totals.errors, 'error')} outside tests`, red),
    [` (${scope}${timeText(duration)})`, dim],
  );
}

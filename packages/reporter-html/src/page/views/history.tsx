import type { Item, Trend } from '../../model/report';
import { usualDuration } from '../../model/times';
import type { Run } from '../data/run';
import { counted, dateText, timeText } from '../data/wording';
import { HistoryChart } from '../parts/figures';
import { Empty, Paged, RowLink, Section } from '../parts/lists';
import { Notices } from './overview';

const GROUPS: readonly (readonly [trend: Trend, title: string, hint: string])[] = [
  [
    'newFailure',
    'New failures',
    'They did not fail the last time that they ran, or are new tests.',
  ],
  ['stillFailing', 'Still failing', 'They failed the last time too.'],
  ['flaky', 'Flaky', 'They needed a retry, or went back and forth between passing and failing.'],
  ['slower', 'Slower', 'They took half as long again as usual, and at least 50 ms more.'],
  ['fixed', 'Fixed', 'They failed the last time, and pass now.'],
];

const usualOf = ({ history = [] }: Item): number => usualDuration(history) ?? 0;

export function History({ run }: { run: Run }) {
  const { report, results } = run;
  const { logs = [] } = report;
  const [oldest] = logs;
  const changed = results.filter(({ item }) => item.trends);
  return (
    <div class="page">
      <div>
        <h1>History</h1>
        {oldest && (
          <p class="hint">{`Compared with ${counted(logs.length, 'earlier log')}, since ${dateText(oldest)}.`}</p>
        )}
      </div>
      <Notices run={run} />
      {GROUPS.map(([trend, title, hint]) => {
        const rows = changed.filter(({ item }) => item.trends?.includes(trend));
        const isSlower = trend === 'slower';
        if (isSlower)
          rows.sort(
            (a, b) => b.item.duration - usualOf(b.item) - (a.item.duration - usualOf(a.item)),
          );
        return (
          rows.length > 0 && (
            <Section key={trend} title={title} count={rows.length} hint={hint}>
              <div class="card">
                <Paged all={rows} step={25}>
                  {row => (
                    <RowLink row={row}>
                      {isSlower && (
                        <span class="time">{`${timeText(usualOf(row.item))} → ${timeText(row.item.duration)}`}</span>
                      )}
                      <HistoryChart item={row.item} report={report} />
                    </RowLink>
                  )}
                </Paged>
              </div>
            </Section>
          )
        );
      })}
      {changed.length === 0 && (
        <div class="card">
          <Empty>
            {oldest
              ? 'No test fails, is flaky or got slower.'
              : 'There is no earlier log to compare with.'}
          </Empty>
        </div>
      )}
    </div>
  );
}

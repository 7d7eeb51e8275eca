import type { Item, Report } from '../../model/report';
import type { Tally } from '../data/run';
import { dateText, figure, STATUS_NAMES, TREND_NAMES, timeText } from '../data/wording';
import { Icon, StatusIcon } from './icons';

export const percent = (share: number): string => `${share * 100}%`;

/** A time, with a bar that compares it with the longest of its list. */
export function TimeBar({ duration, longest }: { duration: number; longest: number }) {
  return (
    <span class="time-bar">
      <span class="time">{timeText(duration)}</span>
      <span class="meter">
        <span style={{ width: percent(duration / (longest || 1)) }} />
      </span>
    </span>
  );
}

/** How many tests ended each way, for the outcomes that occur. */
export function Counts({ tally }: { tally: Tally | undefined }) {
  return (
    <span class="counts">
      {(['error', 'fail', 'flaky', 'skip', 'todo', 'pass'] as const).map(
        status =>
          Boolean(tally?.[status]) && (
            <span key={status}>
              <StatusIcon status={status} />
              {figure(tally?.[status] ?? 0)}
            </span>
          ),
      )}
    </span>
  );
}

export function Badges({ item: { trends = [], tags = [] } }: { item: Item }) {
  return (
    <>
      {trends.map(trend => (
        <span key={trend} class={`badge ${trend}`}>
          {TREND_NAMES[trend]}
        </span>
      ))}
      {tags.map(tag => (
        <span key={tag} class="badge">
          {tag}
        </span>
      ))}
    </>
  );
}

/** A test's earlier outcomes and then this one, each under a bar for its time. */
export function HistoryChart({ item, report }: { item: Item; report: Report }) {
  const { history = [], status = 'pass', duration } = item;
  const results = [
    ...history.map(([log, status, duration]) => ({
      when: dateText(report.logs?.[log] ?? ''),
      status,
      duration,
    })),
    { when: 'This run', status, duration },
  ];
  const longest = Math.max(...results.map(result => result.duration)) || 1;
  return (
    <span class="history-chart">
      {results.map(({ when, status, duration }) => {
        const label = `${when}: ${STATUS_NAMES[status]}, ${timeText(duration)}`;
        return (
          <span role="img" aria-label={label} title={label}>
            <span class="column">
              <span class={`fill ${status}`} style={{ height: percent(duration / longest) }} />
            </span>
            <Icon name={status} />
            <span class="time">{timeText(duration)}</span>
          </span>
        );
      })}
    </span>
  );
}

import { useMemo } from 'preact/hooks';
import { linkTo } from '../data/route';
import { pathOf, type Row, type Run, statusOf, titleOf } from '../data/run';
import { STATUS_NAMES, timeText } from '../data/wording';
import { Attempts } from '../failure/attempts';
import { Badges, Counts, HistoryChart } from '../parts/figures';
import { Icon } from '../parts/icons';
import { Paged, RowLink } from '../parts/lists';

/** The page of one test, error, suite or file. */
export function ItemView({ run: { report, rows }, row }: { run: Run; row: Row }) {
  const { item } = row;
  const status = statusOf(row);
  const { lane, spans } = useMemo(() => {
    const lane = report.lanes.find(({ spans }) => spans.some(span => span[1] === row.index));
    return { lane, spans: lane?.spans.filter(span => span[1] === row.index) ?? [] };
  }, [report, row]);
  const start = spans[0]?.[2];
  const steps = spans.filter(([kind]) => kind === 'hook' || kind === 'load');
  const children = rows.slice(row.index + 1, row.end).filter(({ parent }) => parent === row);
  return (
    <>
      <p class="path">{pathOf(row)}</p>
      <h2>{titleOf(row)}</h2>
      <p class="facts">
        <span class={`pill ${status}`}>
          <Icon name={status} />
          {STATUS_NAMES[status]}
        </span>
        <Counts tally={row.inside} />
        {item.duration > 0 && <span>{timeText(item.duration)}</span>}
        {lane && start !== undefined && <span>{`${lane.name}, at ${timeText(start)}`}</span>}
        <Badges item={item} />
        <a href={linkTo({ test: item.key })}>Link to this {item.kind}</a>
      </p>
      <Attempts item={item} />
      {steps.length > 0 && (
        <div class="box">
          <div class="caption">{item.kind === 'file' ? 'Loading and hooks' : 'Hooks'}</div>
          {steps.map(([, , , duration, name = 'Loading']) => (
            <div class="line">
              <span class="names">{name}</span>
              <span class="time">{timeText(duration)}</span>
            </div>
          ))}
        </div>
      )}
      {children.length > 0 && (
        <div class="box">
          <div class="caption">{item.kind === 'test' ? 'Subtests' : 'Contents'}</div>
          <Paged all={children} step={50}>
            {child => (
              <RowLink row={child} path="">
                <Counts tally={child.inside} />
                <span class="time">{timeText(child.item.duration)}</span>
              </RowLink>
            )}
          </Paged>
        </div>
      )}
      {item.history && (
        <div class="box large-history">
          <div class="caption">History, from the oldest run to this one</div>
          <HistoryChart item={item} report={report} />
        </div>
      )}
    </>
  );
}

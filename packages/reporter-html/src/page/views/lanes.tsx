import { useMemo } from 'preact/hooks';
import type { Lane } from '../../model/report';
import { linkTo } from '../data/route';
import { type Run, shortTitleOf } from '../data/run';
import { type Bar, barsOf, busyTime, type TimeRange, tracksOf } from '../data/tracks';
import { figure, timeText } from '../data/wording';
import { percent } from '../parts/figures';

const PLURALS = {
  load: 'files loading',
  suite: 'files',
  hook: 'hooks',
  test: 'tests',
  failed: 'failed tests',
};

/** The share of the view from which a bar has room for its label. */
const LABELLED = 0.03;

interface BarProps {
  readonly run: Run;
  readonly range: TimeRange;
  zoomTo(range: TimeRange): void;
}

function BarView({ run, range, zoomTo, bar }: BarProps & { bar: Bar }) {
  const { first, start, end, count, look } = bar;
  const row = run.rows[first[1]];
  if (!row) return null;
  const lead = { load: 'Loading ', suite: '', hook: `${first[4]}: `, test: '', failed: '✕ ' }[look];
  const label = count > 1 ? `${figure(count)} ${PLURALS[look]}` : lead + shortTitleOf(row);
  const left = Math.max(0, (start - range.start) / range.length);
  const width = Math.min(1, (end - range.start) / range.length) - left;
  const zoomIn = (event: MouseEvent): void => {
    event.preventDefault();
    zoomTo({ start, length: Math.min(end - start, range.length / 2) });
  };
  const description = `${label} (${timeText(end - start)})`;
  return (
    <a
      class={`bar ${look}-bar`}
      style={{ left: percent(left), width: percent(width) }}
      href={linkTo({ test: row.item.key })}
      title={description}
      aria-label={description}
      tabIndex={width >= LABELLED || look === 'failed' ? 0 : -1}
      draggable={false}
      onClick={count > 1 ? zoomIn : undefined}
    >
      {width >= LABELLED && <span>{label}</span>}
    </a>
  );
}

export function LaneView({ lane, total, ...props }: BarProps & { lane: Lane; total: number }) {
  const tracks = useMemo(() => tracksOf(lane), [lane]);
  const busy = useMemo(() => busyTime(lane), [lane]);
  return (
    <div class="lane">
      <div class="lane-name">
        <strong>{lane.name}</strong>
        <span class="hint">{`${Math.round((100 * busy) / total)}% busy`}</span>
      </div>
      <div class="tracks">
        {tracks.map(track => (
          <div class="track" data-name={track.name}>
            {barsOf(props.run, track, props.range).map(bar => (
              <BarView {...props} bar={bar} />
            ))}
          </div>
        ))}
      </div>
    </div>
  );
}

import { useMemo, useRef, useState } from 'preact/hooks';
import type { Run } from '../data/run';
import { type TimeRange, ticksOf } from '../data/tracks';
import { counted, timeText } from '../data/wording';
import { percent } from '../parts/figures';
import { Icon } from '../parts/icons';
import { Empty, Section } from '../parts/lists';
import { LaneView } from './lanes';
import { SlowestHooks, SlowestRows } from './slowest';

/** Milliseconds in view, at the least. */
const CLOSEST = 0.5;
/** A drag over less of the chart than this is a click. */
const SHORTEST_DRAG = 0.005;
const LEGEND = {
  load: 'Loading',
  suite: 'Running a file',
  test: 'Test',
  failed: 'Failed test',
  hook: 'Hook',
};

function Chart({ run }: { run: Run }) {
  const { lanes, duration } = run.report;
  const total = useMemo(
    () =>
      lanes
        .flatMap(({ spans }) => spans)
        .reduce((end, span) => Math.max(end, span[2] + span[3]), Math.max(duration, CLOSEST)),
    [lanes, duration],
  );
  const [range, setRange] = useState<TimeRange>({ start: 0, length: total });
  const [drag, setDrag] = useState<{ from: number; to: number }>();
  const axis = useRef<HTMLDivElement>(null);

  const zoomTo = (wanted: TimeRange): void => {
    const length = Math.max(CLOSEST, Math.min(total, wanted.length));
    setRange({ start: Math.max(0, Math.min(total - length, wanted.start)), length });
  };
  /** Shows the part between two shares of the present view, which may lie outside it. */
  const show = (from: number, to: number): void =>
    zoomTo({ start: range.start + from * range.length, length: (to - from) * range.length });
  const shareAt = ({ clientX }: PointerEvent): number => {
    const { left = 0, width = 1 } = axis.current?.getBoundingClientRect() ?? {};
    return Math.max(0, Math.min(1, (clientX - left) / width));
  };
  const selection =
    drag && Math.abs(drag.to - drag.from) > SHORTEST_DRAG
      ? { from: Math.min(drag.from, drag.to), to: Math.max(drag.from, drag.to) }
      : undefined;
  const controls = [
    ['Earlier', 'back', -0.5, 0.5],
    ['Later', 'chevron', 0.5, 1.5],
    ['Zoom out', 'minus', -0.5, 1.5],
    ['Zoom in', 'plus', 0.25, 0.75],
  ] as const;
  const laneViews = useMemo(
    () =>
      lanes.map(lane => (
        <LaneView run={run} lane={lane} range={range} total={total} zoomTo={zoomTo} />
      )),
    [run, range],
  );

  return (
    <div class="card">
      <div class="chart-tools">
        <div class="legend">
          {Object.entries(LEGEND).map(([look, name]) => (
            <span key={look}>
              <span class={`swatch ${look}-bar`} />
              {name}
            </span>
          ))}
        </div>
        <div class="chips">
          <span class="time" role="status">{`${timeText(range.length)} in view`}</span>
          {controls.map(([name, icon, from, to]) => (
            <button
              type="button"
              key={name}
              aria-label={name}
              title={name}
              onClick={() => show(from, to)}
            >
              <Icon name={icon} />
            </button>
          ))}
          <button type="button" onClick={() => zoomTo({ start: 0, length: total })}>
            Whole run
          </button>
        </div>
      </div>
      <div
        class="chart"
        onPointerDown={event =>
          event.button === 0 && setDrag({ from: shareAt(event), to: shareAt(event) })
        }
        onPointerMove={event => {
          if (drag) setDrag(event.buttons ? { ...drag, to: shareAt(event) } : undefined);
          // Once it is a drag, it must not end as a click on a bar.
          if (selection) event.currentTarget.setPointerCapture(event.pointerId);
        }}
        onPointerUp={() => {
          if (selection) show(selection.from, selection.to);
          setDrag(undefined);
        }}
        onPointerCancel={() => setDrag(undefined)}
      >
        <div class="axis" ref={axis}>
          {ticksOf(range).map(({ time, label }) => (
            <span style={{ left: percent((time - range.start) / range.length) }}>{label}</span>
          ))}
          {selection && (
            <div
              class="selection"
              style={{
                left: percent(selection.from),
                width: percent(selection.to - selection.from),
              }}
            />
          )}
        </div>
        {laneViews}
      </div>
    </div>
  );
}

export function Timeline({ run }: { run: Run }) {
  const { lanes, hooksLeftOut } = run.report;
  const leftOut =
    hooksLeftOut > 0 ? ` It leaves out the ${counted(hooksLeftOut, 'shortest hook call')}.` : '';
  return (
    <div class="page wide">
      <h1 class="unseen">Where the time went</h1>
      {lanes.length > 0 ? (
        <Section
          title="Timeline"
          hint={`Drag across the chart to zoom in. Click a bar to open it.${leftOut}`}
        >
          <Chart run={run} />
        </Section>
      ) : (
        <div class="card">
          <Empty>
            There is no timeline, as the events of this run do not say when anything started.
          </Empty>
        </div>
      )}
      <div class="columns">
        <SlowestRows title="Slowest tests" rows={run.results} />
        <SlowestHooks run={run} />
        <SlowestRows title="Slowest files" rows={run.files} />
      </div>
    </div>
  );
}

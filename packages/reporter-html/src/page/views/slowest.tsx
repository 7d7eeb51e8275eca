import { useMemo } from 'preact/hooks';
import { pathOf, type Row, type Run, slowest, titleOf } from '../data/run';
import { counted } from '../data/wording';
import { TimeBar } from '../parts/figures';
import { Empty, RowLink, Section } from '../parts/lists';

const LISTED = 10;

export function SlowestRows({ title, rows }: { title: string; rows: readonly Row[] }) {
  const listed = useMemo(() => slowest(rows, LISTED), [rows]);
  return (
    <Section title={title}>
      <div class="card">
        {listed.map(row => (
          <RowLink row={row}>
            <TimeBar duration={row.item.duration} longest={listed[0]?.item.duration ?? 0} />
          </RowLink>
        ))}
        {listed.length === 0 && <Empty>None took any time.</Empty>}
      </div>
    </Section>
  );
}

export function SlowestHooks({ run: { report, rows } }: { run: Run }) {
  const hooks = report.slowestHooks;
  return (
    <Section title="Slowest hooks">
      <div class="card">
        {hooks.map(({ name, item, calls, failed, duration }) => {
          const row = rows[item];
          if (!row) return null;
          const path = [pathOf(row), titleOf(row)].filter(Boolean).join(' › ');
          return (
            <RowLink
              row={row}
              title={calls > 1 ? `${name}, ${counted(calls, 'call')}` : name}
              path={path}
              status={failed ? 'fail' : 'pass'}
            >
              <TimeBar duration={duration} longest={hooks[0]?.duration ?? 0} />
            </RowLink>
          );
        })}
        {hooks.length === 0 && <Empty>No hooks ran.</Empty>}
      </div>
    </Section>
  );
}

import { useMemo, useState } from 'preact/hooks';
import type { Status } from '../../model/report';
import { linkTo } from '../data/route';
import { failuresIn, pathOf, type Row, type Run, statusOf, titleOf } from '../data/run';
import { timeText } from '../data/wording';
import { Attempts } from '../failure/attempts';
import { Badges, Counts } from '../parts/figures';
import { Icon, StatusIcon } from '../parts/icons';
import { Paged, RowLink, Section } from '../parts/lists';
import { SlowestRows } from './slowest';
import { Verdict } from './verdict';

const CARDS = 20;
const GROUPS: readonly (readonly [Status, string])[] = [
  ['error', 'Errors outside tests'],
  ['fail', 'Failed tests'],
  ['flaky', 'Passed after a retry'],
];

function FailureCard({ row }: { row: Row }) {
  const { item } = row;
  // A test whose subtests failed has little to say of its own.
  const [isOpen, setOpen] = useState(item.status !== 'flaky' && failuresIn(row.inside) === 0);
  return (
    <article class="card failure">
      <header>
        <StatusIcon status={statusOf(row)} />
        <div class="names">
          <h3>
            <a class="title-link" href={linkTo({ test: item.key })}>
              {titleOf(row)}
            </a>
          </h3>
          <span class="path">{pathOf(row)}</span>
          {!isOpen && <span class="path">{item.headline}</span>}
        </div>
        <span class="badges">
          <Badges item={item} />
        </span>
        {item.kind === 'test' && <span class="time">{timeText(item.duration)}</span>}
        <button
          type="button"
          class="plain"
          aria-label="Details"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          <Icon name="chevron" />
        </button>
      </header>
      {isOpen && <Attempts item={item} />}
    </article>
  );
}

export function Notices({ run }: { run: Run }) {
  return (
    <>
      {run.report.notices.map(text => (
        <p class="notice">{text}</p>
      ))}
    </>
  );
}

export function Overview({ run }: { run: Run }) {
  const { outsideOutput } = run.report;
  const files = useMemo(
    () => run.files.toSorted((a, b) => failuresIn(b.inside) - failuresIn(a.inside)),
    [run],
  );
  return (
    <div class="page">
      <Verdict run={run} />
      <Notices run={run} />
      {GROUPS.map(([status, title]) => {
        const rows = run.results.filter(({ item }) => item.status === status);
        return (
          rows.length > 0 && (
            <Section key={status} title={title} count={rows.length}>
              <Paged all={rows} step={CARDS}>
                {row => <FailureCard key={row.index} row={row} />}
              </Paged>
            </Section>
          )
        );
      })}
      <div class="columns">
        <Section title="Files">
          <div class="card">
            <Paged all={files} step={15}>
              {row => (
                <RowLink row={row}>
                  <Counts tally={row.inside} />
                  <span class="time">{timeText(row.item.duration)}</span>
                </RowLink>
              )}
            </Paged>
          </div>
        </Section>
        <SlowestRows title="Slowest tests" rows={run.results} />
      </div>
      {outsideOutput !== undefined && (
        <Section title="Printed outside tests">
          <Attempts item={{ details: outsideOutput }} />
        </Section>
      )}
    </div>
  );
}

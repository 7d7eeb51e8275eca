import { linkTo } from '../data/route';
import type { Run } from '../data/run';
import { counted, dateText, figure, timeText } from '../data/wording';
import { Icon } from '../parts/icons';

/** The counts by status, each with the name of its filter. A flaky test counts as passed too. */
export function totalsOf({ tally }: Run) {
  const totals = [
    { status: 'fail', name: 'Failed', count: tally.fail },
    { status: 'error', name: 'Errors', count: tally.error },
    { status: 'flaky', name: 'Flaky', count: tally.flaky },
    { status: 'pass', name: 'Passed', count: tally.pass + tally.flaky },
    { status: 'skip', name: 'Skipped', count: tally.skip },
    { status: 'todo', name: 'To do', count: tally.todo },
  ] as const;
  return totals.filter(({ status, count }) => count > 0 || status === 'fail' || status === 'pass');
}

function sentence({ report: { ok, counts }, tally }: Run): string {
  if (ok) return `${counted(counts.pass, 'test')} passed`;
  const total = counted(counts.pass + counts.fail + counts.skip + counts.todo, 'test');
  const parts = [
    counts.fail > 0 && `${figure(counts.fail)} of ${total} failed`,
    tally.error > 0 && `${counted(tally.error, 'error')} outside tests`,
  ];
  return parts.filter(Boolean).join(', and ');
}

export function Verdict({ run }: { run: Run }) {
  const { report, files, tally } = run;
  const { ok, duration, startTime, shard, seed, lanes, leftOutByOnly } = report;
  const facts = [
    dateText(startTime),
    timeText(duration),
    counted(files.filter(({ inside }) => inside).length, 'file'),
    lanes.length > 1 && `${lanes.length} processes`,
    shard && `shard ${shard.index} of ${shard.total}`,
    seed !== null && `shuffled with seed ${seed}`,
    leftOutByOnly > 0 && `${counted(leftOutByOnly, 'test')} left out by only`,
  ];
  return (
    <section class={`card verdict ${ok ? 'passed' : 'failed'}`}>
      <span class="seal">
        <Icon name={ok ? 'pass' : 'fail'} />
      </span>
      <div class="words">
        <h1>
          {ok ? 'Passed' : 'Failed'} <span class="summary">{sentence(run)}</span>
        </h1>
        <p class="hint">{facts.filter(Boolean).join(' · ')}</p>
      </div>
      <div class="totals">
        {totalsOf(run).map(({ status, name, count }) => (
          <a key={status} href={linkTo({ status })}>
            <strong>{figure(count)}</strong>{' '}
            <span class="total-name">
              <Icon name={status} />
              {name}
            </span>
          </a>
        ))}
      </div>
      <div class="proportions">
        {(['error', 'fail', 'flaky', 'pass', 'skip', 'todo'] as const).map(
          status =>
            tally[status] > 0 && (
              <span class={`fill ${status}`} style={{ flexGrow: tally[status] }} />
            ),
        )}
      </div>
    </section>
  );
}

import { startRun } from '@gunner/core';
import { recorder } from '../cache/recorder';
import { readCache } from '../cache/run-cache';
import type { Heard } from '../child-run/child-run';
import { Series } from '../child-run/series';
import { refuseOverwriting } from '../execute/report-files';
import type { TestFile } from '../files/discover';
import { type ChosenReporters, chooseReporters } from '../reporters/by-name';
import { labelOf } from '../rerun/name-filter';
import { rerunHint } from '../rerun/rerun-hint';
import { countOf, notice } from '../settings/notice';
import { nextSeed, withSeed } from '../settings/seed';
import { type Arguments, listOf, type Settings } from '../settings/table';
import type { Report } from '../workers/protocol';
import { type Relayed, Rounds } from './rounds';

/** How the process of a run ended, if that is a failure of which its events say nothing. */
function deathOf({ outcome, exit }: Heard): string | undefined {
  const hasFailed = outcome?.errors.length || outcome?.tests.some(test => test.failed);
  if (outcome && (exit === 0 || hasFailed)) return undefined;
  return typeof exit === 'string' ? `was killed by ${exit}` : `exited with code ${exit}`;
}

function describe({ outcome, exit }: Heard): string {
  const failed = outcome?.tests.filter(test => test.failed).length ?? 0;
  if (failed > 0) return `${countOf(failed, 'test')} failed`;
  return exit === 0 ? 'passed' : 'failed';
}

function tableOf({ failing, count }: Rounds, seeds: readonly (number | undefined)[]): string {
  if (failing.length === 0) return `No test failed in ${countOf(count, 'run')}.`;
  const rows = failing
    .toSorted((a, b) => b.failedIn.length - a.failedIn.length)
    .map(({ test, runs, failedIn }) => {
      const seed = seeds[(failedIn[0] ?? 1) - 1];
      const first = seed === undefined ? '' : ` (first with seed ${seed})`;
      return `  failed ${failedIn.length} of ${runs}  ${labelOf(test)}${first}`;
    });
  return [`In ${countOf(count, 'run')}:`, ...rows].join('\n');
}

async function repeat(
  flags: Arguments,
  settings: Settings,
  chosen: ChosenReporters,
  cwd: string,
): Promise<void> {
  const { repeat: times = 1 } = settings;
  const { forPeople, locations } = chosen;
  const [startTime, began] = [new Date().toISOString(), performance.now()];
  const series = new Series();
  const rounds = new Rounds();
  const seeds: (number | undefined)[] = [];
  let first: Heard | undefined;
  let files: readonly TestFile[] | undefined;

  while (rounds.count < times && series.signalCode === undefined) {
    const seed = nextSeed(settings);
    const reports: Relayed[] = [];
    const onEvent = (report: Report): void => {
      if (report.type !== 'limit' && report.type !== 'coverage' && report.type !== 'batch:done')
        reports.push(report);
    };
    // The first run chooses the tests for all, and measures the coverage.
    const own = first ? { failed: false, changed: false, coverage: false } : {};
    const purpose = {
      flags: { ...withSeed(flags, settings, seed), ...own },
      supervised: { locations, isRepeat: first !== undefined },
    };
    const heard = await series.run(purpose, { only: files }, { onEvent, output: 'stderr' });
    // It has said what is wrong with the usage.
    if (!first && !heard.chosen && heard.exit === 2) process.exit(2);
    first ??= heard;
    files ??= heard.chosen;
    refuseOverwriting(chosen.outputs, files ?? [], cwd);
    seeds.push(seed);
    rounds.add(reports, deathOf(heard));
    notice(
      `Run ${rounds.count} of ${times}: ${describe(heard)}${seed === undefined ? '' : `, with seed ${seed}`}.`,
      forPeople,
    );
    if ((settings.bail && heard.exit !== 0) || !files?.length) break;
  }
  series.end();

  const coveredAll = (): boolean => first?.outcome?.coveredAll ?? false;
  const run = startRun({
    reporter: [
      ...chosen.reporters,
      recorder(readCache(cwd).records, files ?? [], coveredAll),
      ...(forPeople ? [rerunHint(flags, files ?? [])] : []),
    ],
    ...{ startTime, trace: settings.trace, allowEmpty: true, capture: false },
  });
  const relay = run.relay();
  for (const event of rounds.events()) relay.push(event);
  if (series.signalCode !== undefined)
    run.error(`A signal ended the repeats after ${rounds.count} of ${times} runs.`);
  const { ok } = await run.end({ duration: performance.now() - began });
  if (ok || rounds.failing.length > 0) notice(tableOf(rounds, seeds), forPeople);
  process.exit(series.signalCode ?? (ok ? 0 : 1));
}

/** `--repeat n`: n runs, each in a fresh process, in one report. Gives the function that does them. */
export async function prepareRepeat(
  flags: Arguments,
  settings: Settings,
  cwd: string,
): Promise<() => unknown> {
  const history = listOf(settings.history);
  const reporters = await chooseReporters(listOf(settings.reporter), cwd, { history });
  return () => repeat(flags, settings, reporters, cwd);
}

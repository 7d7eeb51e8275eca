import { resolve } from 'node:path';
import { type Run, startRun } from '@gunner/core';
import type { Counts } from '@gunner/coverage';
import { recorder } from '../cache/recorder';
import type { RunCache } from '../cache/run-cache';
import { type BatchListener, filesToRun } from '../execute/batch';
import { ExitCodeCheck } from '../execute/exit-code';
import { BatchRunner } from '../execute/run-batch';
import { ImportLog, type Sighting } from '../graph/import-log';
import { updateGraph } from '../graph/stored-graph';
import { closeInspector, openInspector } from '../inspector/inspector';
import type { ChosenReporters } from '../reporters/by-name';
import { countOf, notice } from '../settings/notice';
import { listOf, type Settings } from '../settings/table';
import { UsageError } from '../settings/usage-error';
import type { Group } from '../workers/pool';
import { LINGER, type WorkerSetup } from '../workers/protocol';
import type { Plan } from './batches';
import type { Choice } from './choose-files';
import { finishCoverage } from './coverage';
import type { Driver } from './driver';
import { FileNotices } from './file-notices';
import { type RunHook, setUp } from './run-hooks';

/** All that a run needs, checked and loaded. */
export interface Prepared extends Choice, ChosenReporters, Plan {
  readonly settings: Settings;
  readonly cache: RunCache;
  readonly setup: WorkerSetup;
  readonly driver: Driver | undefined;
}

function notRun(groups: readonly Group[]): string | undefined {
  const waiting = filesToRun(groups.flatMap(group => group.batches.splice(0)));
  const names = waiting.slice(0, 50).map(({ file }) => file);
  const more = waiting.length > names.length ? ', …' : '';
  if (waiting.length === 0) return undefined;
  return `${countOf(waiting.length, 'test file')} did not run: ${names.join(', ')}${more}`;
}

/**
 * The groups that run in the command's own process. Files that have nothing of their own would spoil
 * it for any others, so it takes one such group: Gunner's own, or one that has a global set-up to see.
 */
function groupsForHere({ groups, owners, settings }: Prepared): readonly Group[] {
  if (settings.list) return groups;
  const isFit = ({ jobs, isolation, nodeOptions }: Group): boolean =>
    jobs === 1 && isolation !== 'process' && nodeOptions.length === 0;
  if (groups.every(group => isFit(group) && group.isolation === 'modules')) return groups;
  const unisolated = groups.filter(group => isFit(group) && group.isolation === 'none');
  const best =
    unisolated.find(({ project }) => owners[project ?? -1]?.project.setUp) ??
    unisolated.find(({ project }) => project === undefined) ??
    unisolated[0];
  return best ? [best] : [];
}

/** Resolves to whether workers should take over the batches that are left. */
async function runHere(
  run: Run,
  runner: BatchRunner,
  groups: readonly Group[],
  { settings }: Prepared,
  listener: BatchListener,
): Promise<boolean> {
  if (!(await runner.prepare())) return false;
  for (const { batches } of groups) {
    for (let batch = batches[0]; batch && !run.stopped; batch = batches[0]) {
      batches.shift();
      const result = await runner.runBatch(batch);
      listener.ended(result);
      if (result.isSpent && !settings.list) return true;
    }
  }
  return false;
}

async function runFiles(
  run: Run,
  runner: BatchRunner,
  prepared: Prepared,
  listener: BatchListener,
): Promise<void> {
  const here = groupsForHere(prepared);
  const elsewhere = prepared.groups.filter(group => !here.includes(group));
  const runElsewhere = async (groups: readonly Group[]): Promise<void> => {
    const { runInWorkers }: typeof import('../workers/pool') = require('../workers/pool');
    await runInWorkers(run, groups, prepared.setup, listener);
  };
  // Workers first, so that they inherit nothing from the tests that run here.
  if (elsewhere.length > 0) await runElsewhere(elsewhere);
  if (here.length === 0) return;
  const { inspection } = prepared.setup;
  const refusal = inspection && elsewhere.length > 0 && openInspector(inspection);
  if (refusal) return run.error(refusal);
  if (!(await runHere(run, runner, here, prepared, listener))) return;
  if (inspection) closeInspector();
  await runElsewhere(here);
}

/** One run of all the files. It ends the process. */
export async function execute(prepared: Prepared): Promise<void> {
  const { settings, cache, setup, files, shard, groups, found, driver } = prepared;
  const { options } = setup;
  const dry = settings.list;
  if (!driver?.isRepeat) {
    if (cache.notice) notice(cache.notice);
    for (const text of found.notices) notice(text);
    notice(prepared.summary, prepared.forPeople);
  }
  // Where all tests run here, the hooks before them can be debugged too.
  if (setup.inspection && groupsForHere(prepared).length === groups.length) {
    const refusal = openInspector(setup.inspection);
    if (refusal) throw new UsageError(refusal);
  }

  const coveredAll = (): boolean =>
    !run.stopped &&
    !options.grep &&
    !options.tags &&
    groups.every(({ batches }) => batches.length === 0);
  const exitCode = new ExitCodeCheck();
  const notices = new FileNotices(
    file => !found.owners.has(file) && !listOf(settings.files).includes(file),
  );
  const run = startRun({
    ...options,
    reporter: [
      notices.reporter,
      ...prepared.reporters,
      exitCode.reporter,
      ...(dry || driver?.keepsNoRecord ? [] : [recorder(cache.records, files, coveredAll)]),
      ...(driver
        ? [driver.reporterFor(filesToRun(groups.flatMap(group => group.batches)), coveredAll)]
        : []),
    ],
    signal: driver?.signal,
    supervisor: driver?.supervisor,
    trace: settings.trace,
    dry,
    // A shard cannot tell whether the others have tests. The merge can.
    allowEmpty:
      settings.passWithNoTests ||
      (Boolean(settings.changed) && files.length === 0) ||
      (shard !== undefined && shard.total > 1),
    shard,
    linger: LINGER,
    exit: true,
  });
  exitCode.applyTo(run);
  // Test files get no arguments in a worker, and so none here.
  process.argv.splice(2);
  for (const problem of prepared.problems) run.error(problem);
  // On process.exit, this is the last chance to say so.
  run.signal.addEventListener('abort', () => {
    const text = notRun(groups);
    if (text) run.error(text);
  });

  const after: RunHook[] = [];
  if (await setUp(run, prepared, after)) {
    const imports =
      driver?.imports ??
      (setup.traces === 'none' ? undefined : new ImportLog(setup.traces === 'all'));
    if (settings.config) imports?.loads(resolve(setup.cwd, settings.config));
    const runner = new BatchRunner(run, setup, imports);
    const sightings: (readonly Sighting[])[] = [];
    const counts: Counts[] = [];
    const listener: BatchListener = {
      ended(result) {
        notices.add(result);
        sightings.push(result.sightings);
      },
      counted: part => counts.push(part),
    };
    await runFiles(run, runner, prepared, listener);
    run.whenDone(async () => {
      if (imports && setup.traces !== 'none') {
        const isUnfiltered = coveredAll() && files.every(({ ids, lines }) => !ids && !lines);
        updateGraph(setup.cwd, [...sightings.flat(), ...imports.take()], isUnfiltered);
      }
      if (runner.takeCounts) counts.push(await runner.takeCounts());
      if (setup.coverage)
        await finishCoverage(run, counts, setup.coverage, { ...prepared, cwd: setup.cwd });
    });
  }
  const left = notRun(groups.map(group => ({ ...group, batches: [...group.batches] })));
  if (left) notice(left);
  for (const { name, call } of after) await run.task(call, { kind: 'end', name });
  await run.end();
}

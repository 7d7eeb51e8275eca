import { type Run, startRun } from '@gunner/core';
import { recorder } from '../cache/recorder';
import { type RunCache, readCache } from '../cache/run-cache';
import type { TestFile } from '../files/discover';
import { portable } from '../files/patterns';
import { findPreloads, preload } from '../load/preload';
import { runFile } from '../load/run-file';
import { type ChosenReporters, chooseReporters } from '../reporters/by-name';
import { list } from '../reporters/list';
import { type Arguments, listOf } from '../settings/table';
import { UsageError } from '../settings/usage-error';
import { LINGER, type TestOptions, type WorkerSetup } from '../workers/protocol';
import { type Choice, chooseFiles } from './choose-files';
import { ExitCodeCheck } from './exit-code';
import { countOf, notice } from './notice';

function testOptionsOf(settings: Arguments): TestOptions {
  const { timeout, retries, bail, grep, shuffle, allowOnly } = settings;
  const tags = listOf(settings.tag);
  const seed = shuffle === true ? Math.floor(Math.random() * 2 ** 31) : shuffle;
  return {
    timeout,
    retries,
    bail,
    allowOnly,
    grep: typeof grep === 'string' ? new RegExp(grep) : grep,
    tags: tags.length > 0 ? tags : undefined,
    seed: seed === false ? undefined : seed,
  };
}

function notRun(waiting: readonly TestFile[]): string {
  const names = waiting.slice(0, 50).map(({ file }) => file);
  const more = waiting.length > names.length ? ', …' : '';
  return `${countOf(waiting.length, 'test file')} did not run: ${names.join(', ')}${more}`;
}

async function runHere(
  run: Run,
  waiting: TestFile[],
  { preloads, cwd }: WorkerSetup,
): Promise<void> {
  if (waiting.length === 0 || !(await preload(run, preloads, cwd))) return;
  for (let next = waiting[0]; next && !run.stopped; next = waiting[0]) {
    waiting.shift();
    await runFile(run, next, cwd);
  }
}

async function runHooks(run: Run, settings: Arguments, key: 'before' | 'after'): Promise<boolean> {
  const options = {
    kind: key === 'before' ? 'start' : 'end',
    name: `The configuration's ${key} hook`,
  } as const;
  for (const hook of settings.list ? [] : listOf(settings[key])) {
    if (!(await run.task(hook, options)) && key === 'before') return false;
  }
  return true;
}

/** All that a run needs, checked and loaded. */
interface Prepared extends Choice, ChosenReporters {
  readonly settings: Arguments;
  readonly cache: RunCache;
  readonly setup: WorkerSetup;
}

async function execute({
  settings,
  cache,
  setup,
  files,
  shard,
  ...prepared
}: Prepared): Promise<void> {
  const { options } = setup;
  const { jobs = 1, isolate = false, list: dry } = settings;
  if (cache.notice) notice(cache.notice);
  notice(prepared.summary, prepared.forPeople);

  const waiting = [...files];
  const coveredAll = (): boolean =>
    !run.stopped && waiting.length === 0 && !options.grep && !options.tags;
  const exitCode = new ExitCodeCheck();
  const run = startRun({
    ...options,
    reporter: [
      ...prepared.reporters,
      exitCode.reporter,
      ...(dry ? [] : [recorder(cache.records, files, coveredAll)]),
    ],
    trace: settings.trace,
    dry,
    // A shard cannot tell whether the others have tests. The merge can.
    allowEmpty: settings.passWithNoTests || (shard !== undefined && shard.total > 1),
    shard,
    linger: LINGER,
    exit: true,
  });
  exitCode.applyTo(run);
  // Test files get no arguments in a worker, and so none here.
  process.argv.splice(2);
  for (const problem of prepared.problems) run.error(problem);
  // On process.exit, this is the last chance to say so.
  run.signal.addEventListener(
    'abort',
    () => waiting.length > 0 && run.error(notRun(waiting.splice(0))),
  );

  if (await runHooks(run, settings, 'before')) {
    if (dry || (jobs === 1 && !isolate)) await runHere(run, waiting, setup);
    else {
      const { runInWorkers } = await import('../workers/pool');
      await runInWorkers(run, waiting, { jobs, isolate, setup, records: cache.records });
    }
  }
  if (waiting.length > 0) notice(notRun(waiting));
  await runHooks(run, settings, 'after');
  await run.end();
}

/** `gunner [files]`: one run of all the files. Gives the function that does it, and ends the process. */
export async function prepareRun(settings: Arguments, cwd: string): Promise<() => unknown> {
  const options = testOptionsOf(settings);
  const setup = { options, preloads: findPreloads(settings, cwd), cwd };
  const cache = readCache(cwd);
  const choice = await chooseFiles(settings, cache.records, options.seed, cwd);
  const given = listOf(settings.reporter);
  const reporters = await chooseReporters(
    settings.list && given.length === 0 ? [list] : given,
    cwd,
  );
  const outputs = reporters.outputs.map(path => portable(cwd, path));
  const overwritten = choice.files.find(({ file }) => outputs.includes(file));
  if (overwritten)
    throw new UsageError(`${overwritten.file} is a test file. Write the report to another file.`);
  return () => execute({ ...choice, ...reporters, settings, cache, setup });
}

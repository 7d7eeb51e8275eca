import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { FileResult, FileToLoad, Run, TestInfo } from '@gunner/core';
import type { Counts } from '@gunner/coverage';
import type { FrontEnd } from '@gunner/front-end';
import { type Provider, provideToNode } from '@gunner/loader';
import { builtInFrontEnds, frontEndNamed } from '../front-ends/built-in';
import type { ImportLog } from '../graph/import-log';
import { pauseAtStartOf } from '../inspector/inspector';
import { SharedProcess } from '../isolation/shared-process';
import type { Batch, BatchFile, BatchResult, Setup } from './batch';
import { BatchScope } from './file-context';
import { otherRunnerOf } from './other-runners';
import { preload } from './preload';

// A test may leave stubs in their place.
const { chdir, cwd: currentFolder } = process;
const exists = existsSync;

function goTo(folder: string): void {
  try {
    if (currentFolder() === folder) return;
  } catch {
    // A test has removed the folder that it went to.
  }
  chdir(folder);
}

/** Has the snapshots of a file checked for obsolete ones, even if none of its tests takes one now. */
function watchSnapshots(path: string): void {
  if (!exists(join(dirname(path), '__snapshots__', `${basename(path)}.snap`))) return;
  const { watchSnapshotFile }: typeof import('@gunner/snapshot') = require('@gunner/snapshot');
  watchSnapshotFile();
}

/** Runs batches of files in this process. */
export class BatchRunner {
  private readonly frontEnds = new Map<string, FrontEnd>();
  private readonly standIns: Record<string, Provider> = {};
  /** Under `--coverage`: gives what has run in this process. For when no more tests are to come. */
  takeCounts: (() => Promise<Counts>) | undefined;
  private shared: SharedProcess | undefined;
  private isFirstBatch = true;

  constructor(
    private readonly run: Run,
    private readonly setup: Setup,
    private readonly imports: ImportLog | undefined,
  ) {}

  /** Loads what comes before all files. Resolves to whether that succeeded. */
  async prepare(): Promise<boolean> {
    const { api, projects, preloads, coverage, cwd } = this.setup;
    if (coverage) {
      const { startCounting }: typeof import('@gunner/coverage') = require('@gunner/coverage');
      this.takeCounts = await startCounting(coverage);
    }
    for (const name of [...(api ? [api] : []), ...projects.map(project => project.api)])
      this.frontEnds.set(name, await frontEndNamed(name, cwd));
    for (const { standIns = {} } of [...builtInFrontEnds(), ...this.frontEnds.values()])
      Object.assign(this.standIns, standIns);
    for (const [specifier, provider] of Object.entries(this.standIns))
      provideToNode(specifier, provider);
    for (const { path } of preloads) if (path) this.imports?.loads(path);
    return preload(this.run, preloads, cwd);
  }

  /** Resolves when the tests of the batch have ended. */
  async runBatch(batch: Batch): Promise<BatchResult> {
    const { run, setup, imports } = this;
    const { files, isolation } = batch;
    const shared = isolation === 'modules' ? (this.shared ??= new SharedProcess()) : undefined;
    const base = {
      observer: shared?.observer,
      provide: this.standIns,
      share: isolation !== 'process',
    };
    const scope = new BatchScope(run, isolation, setup.command, base, imports);
    const found = new Set<BatchFile>();

    imports?.begin(files.map(file => this.pathOf(file)));
    const pauses = setup.inspection?.pauses && this.isFirstBatch;
    const endPause = pauses
      ? pauseAtStartOf(this.pathOf(files.find(file => !file.loadOnly)))
      : undefined;
    this.isFirstBatch = false;
    goTo(setup.projects[batch.project ?? -1]?.cwd ?? setup.cwd);
    const results = await run.files(files.map(file => this.toLoad(file, batch, scope, found)));
    const resultOf = new Map(files.map((file, index) => [file, results[index]]));
    const own = files.filter(file => !file.loadOnly);
    const empty = own.filter(file => this.isEmpty(file, resultOf.get(file)));
    for (const file of own.filter(one => resultOf.get(one)?.loaded))
      await this.finishFile(file, batch, scope, found);
    await scope.end(this.pathOf(files[0]));
    endPause?.();
    imports?.end();
    // Without isolation, a file that defines no tests is there for the files after it.
    if (isolation === 'none') for (const file of empty) imports?.loads(this.pathOf(file));
    // Which file comes next depends on the workers and shards, so none may inherit a folder.
    goTo(setup.cwd);
    const { expectsProcess = false } =
      this.frontEnds.get(setup.projects[batch.project ?? -1]?.api ?? '') ?? {};

    return {
      empty: empty.map(({ file }) => file),
      broken: own.filter(file => resultOf.get(file)?.loaded === false).map(({ file }) => file),
      notices: [...scope.notices, ...results.flatMap(result => result.leaks)],
      sightings: imports?.take() ?? [],
      isSpent: shared !== undefined && !run.signal.aborted && !(await shared.reset(expectsProcess)),
    };
  }

  private pathOf(file: BatchFile | undefined): string {
    return resolve(this.setup.cwd, file?.file ?? '');
  }

  /** `found` gets the files in which one of the tests that were asked for by id has turned up. */
  private toLoad(
    file: BatchFile,
    batch: Batch,
    scope: BatchScope,
    found: Set<BatchFile>,
  ): FileToLoad {
    const { lines, ids, loadOnly, title = '' } = file;
    const path = this.pathOf(file);
    const project = this.setup.projects[batch.project ?? -1];
    const frontEnd = this.frontEnds.get(project?.api ?? '');
    const wanted = new Set(ids);
    const filter = ({ id }: TestInfo): boolean => {
      if (wanted.has(id)) found.add(file);
      return wanted.has(id);
    };
    return {
      file: path,
      lines,
      filter: ids || loadOnly ? filter : undefined,
      settle: batch.isolation === 'modules' || frontEnd?.isolate === 'modules',
      definesLate: frontEnd?.expectsProcess,
      load() {
        if (project && frontEnd?.load) return frontEnd.load(scope.contextOf(path, title, project));
        watchSnapshots(path);
        return scope.load(path);
      },
    };
  }

  /** Whether a file gave us no tests. If it gave them to another runner, that fails the run. */
  private isEmpty(file: BatchFile, result: FileResult | undefined): boolean {
    if (!result?.loaded || result.defined > 0 || !result.ok || file.covers?.length) return false;
    const runner = otherRunnerOf(this.pathOf(file));
    if (runner === undefined) return true;
    this.run.error(
      `${file.file} defines its tests for ${runner}, so Gunner cannot tell whether they pass. Run it with that runner, and leave it out here with --ignore.`,
      this.pathOf(file),
    );
    return false;
  }

  private async finishFile(
    file: BatchFile,
    batch: Batch,
    scope: BatchScope,
    found: Set<BatchFile>,
  ): Promise<void> {
    const { run } = this;
    const checkFound = (loaded: boolean): void => {
      if (!file.ids || !loaded || found.has(file)) return;
      run.error(
        `The tests that failed last time in ${file.file} are gone or renamed. With --failed again, it runs whole.`,
        this.pathOf(file),
      );
    };
    const { covers = [] } = file;
    if (covers.length === 0) return checkFound(true);

    for (const covered of covers) this.imports?.loads(covered);
    const { file: path, lines, filter } = this.toLoad(file, batch, scope, found);
    const loadCovered = async (): Promise<void> => {
      for (const covered of covers) await scope.load(covered);
    };
    const load = (): Promise<void> =>
      run.load(path, loadCovered, { lines, filter }).then(checkFound);
    // As late as may be, since an index may load them itself once its set-up is done.
    if (batch.isolation === 'modules') await load();
    else run.whenDone(load);
  }
}

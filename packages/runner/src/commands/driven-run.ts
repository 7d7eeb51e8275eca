import { outcomeReporter } from '../child-run/outcome';
import type { ChildReport, Purpose, Selection } from '../child-run/protocol';
import { warmUp } from '../execute/warm-up';
import type { TestFile } from '../files/discover';
import type { FoundTests } from '../front-ends/find-tests';
import { keepJournal } from '../graph/journal';
import { inspectionOf } from '../inspector/inspector';
import { envFilesIn, loadEnvFiles } from '../settings/env-files';
import { listOf, type Settings } from '../settings/table';
import type { ReportChannel } from '../workers/report-channel';
import { withConfig } from './config-file';
import type { Driver } from './driver';
import { Preparation } from './preparation';
import { commandOptionsOf, findTestsFor, prepareRun } from './run';

/** The line from a child run to the process that started it. */
export interface Parent {
  readonly channel: ReportChannel<ChildReport>;
  readonly signal: AbortSignal;
  selection(): Promise<Selection>;
}

function select(
  chosen: readonly TestFile[],
  { only, skip, named = '' }: Selection,
  sentences: string[],
): TestFile[] {
  const skipped = new Set(skip);
  const asked = only
    ? only.flatMap(one =>
        chosen.filter(({ file }) => file === one.file).map(own => ({ ...own, ...one })),
      )
    : chosen;
  if (asked.length < chosen.length) sentences.push(`Running ${asked.length}.`);
  const matching = asked.filter(({ file }) => file.toLowerCase().includes(named.toLowerCase()));
  if (named) sentences.push(`The file filter leaves ${matching.length}.`);
  const files = matching.filter(({ file }) => !skipped.has(file));
  if (files.length < matching.length) sentences.push(`The change affects ${files.length}.`);
  return files;
}

/** Coverage, a debugger, preloads and the configuration's hooks must be there before a script is compiled. */
function mustComeFirst(settings: Settings, found: FoundTests): boolean {
  const { coverage } = settings;
  const given = typeof coverage === 'object' ? coverage.enabled : coverage;
  const isMeasured = given ?? found.projects.some(project => project?.coverage?.enabled);
  const earlier = [settings.before, settings.require, settings.import].flatMap(listOf<unknown>);
  return isMeasured || earlier.length > 0 || inspectionOf(settings) !== undefined;
}

/** Finds the test files at once, and again if the selection says that they may have changed. */
async function findAhead(
  settings: Settings,
  { likely }: Purpose,
  parent: Parent,
  cwd: string,
): Promise<[FoundTests, Selection]> {
  const found = await findTestsFor(settings, cwd);
  if (!likely) return [found, await parent.selection()];
  // Whatever goes wrong with a file here, the run will report it in its place.
  const attempt = <Result>(work: () => Result): Result | undefined => {
    try {
      return work();
    } catch {
      return undefined;
    }
  };
  const preparation = attempt(() => new Preparation(found, cwd));
  let isDue = false;
  const asked = parent.selection().finally(() => (isDue = true));
  if (!mustComeFirst(settings, found))
    await warmUp(found, likely, { command: commandOptionsOf(settings), cwd, isDue: () => isDue });
  const selection = await asked;
  const holds = attempt(() => preparation?.holdsAfter(selection.edited ?? []));
  return [holds ? found : await findTestsFor(settings, cwd), selection];
}

/** The run of a child process. Gives the function that does it, and ends the process. */
export async function prepareDrivenRun(
  purpose: Purpose,
  parent: Parent,
  cwd: string,
): Promise<() => unknown> {
  const { flags, journal, supervised } = purpose;
  const { channel, signal } = parent;
  const tell = (report: ChildReport): void => {
    channel.report(report);
    channel.flush();
  };
  const imports = journal ? keepJournal(journal) : undefined;
  loadEnvFiles(flags);
  const settings = await withConfig(flags);
  const [found, selection] = await findAhead(settings, purpose, parent, cwd);
  imports?.end();
  tell({
    type: 'found',
    files: found.files.map(({ file }) => file),
    envFiles: found.projects.flatMap(project => envFilesIn(project?.nodeOptions ?? [], cwd)),
  });

  const driver: Driver = {
    ...{ found, signal, journal, imports },
    supervisor: supervised && channel,
    locations: supervised?.locations ?? false,
    isRepeat: supervised?.isRepeat ?? false,
    keepsNoRecord: supervised !== undefined,
    traces: journal || supervised?.isRepeat ? 'none' : undefined,
    narrow(chosen, sentences) {
      const files = select(chosen, selection, sentences);
      if (!journal || files.length > 0 || chosen.length === 0) return files;
      tell({ type: 'idle' });
      return process.exit(NOTHING_TO_RUN);
    },
    reporterFor(files, coveredAll) {
      tell({ type: 'chosen', files });
      const summary = outcomeReporter(coveredAll, outcome => tell({ type: 'outcome', outcome }));
      return (events, context) => {
        summary(events, context);
        if (supervised) channel.reporter(events, context);
      };
    },
  };
  return prepareRun(settings, cwd, driver);
}

/** Not 0, which before a run has begun means that a configuration ended the process. */
const NOTHING_TO_RUN = 3;

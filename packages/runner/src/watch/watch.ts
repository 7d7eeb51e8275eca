import { onSignals, withoutRepeats } from '../child-run/signals';
import type { TestFile } from '../files/discover';
import { portable } from '../files/patterns';
import { inspectionOf } from '../inspector/inspector';
import { notice } from '../settings/notice';
import type { Arguments } from '../settings/table';
import { UsageError } from '../settings/usage-error';
import { Authors } from './authors';
import { Changes } from './changes';
import { Filters, type RunPlan } from './filters';
import { Folders } from './folders';
import { KEYS_HELP, Keys, type Request } from './keys';
import { Processes, type RunProcess } from './processes';
import { Status } from './status';

/** A save is often several events, and a checkout is many saves. In milliseconds. */
const SETTLE_TIME = 15;

class Watcher {
  private readonly status = new Status();
  private readonly changes: Changes;
  private readonly authors: Authors;
  private readonly filters: Filters;
  private readonly processes: Processes;
  private readonly folders: Folders;
  private readonly keys: Keys;
  /** The user's changes since the last run started, with whether each is a mere edit. */
  private readonly pending = new Map<string, boolean>();
  /** The files that have changed since the spare process started. */
  private readonly edited: string[] = [];
  private running: RunProcess | undefined;
  private lastFiles: readonly TestFile[] = [];
  private isInterrupted = false;
  private request: Request | undefined;
  private quitCode: number | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly flags: Arguments,
    private readonly cwd: string,
  ) {
    this.changes = new Changes(cwd);
    this.authors = new Authors(this.changes, cwd);
    this.filters = new Filters(flags);
    this.processes = new Processes(flags, cwd);
    this.changes.addSettings(this.processes.envFiles);
    this.folders = new Folders(cwd, () => {
      this.timer ??= setTimeout(() => this.settle(), SETTLE_TIME);
    });
    const stop = withoutRepeats(code => this.quit(code));
    onSignals(stop);
    this.keys = new Keys({
      request: request => this.ask(request),
      quit: () => this.quit(this.status.exitCode),
      interrupt: () => stop(130),
    });
  }

  async start(): Promise<void> {
    await this.run(this.filters.first());
    if (this.flags.changed || this.flags.failed) this.changes.restUnaffected();
    this.next();
  }

  private ask(request: Request): void {
    this.request = request;
    this.interrupt();
    this.next();
  }

  /** The run under way gets time for its after hooks, unless the user insists. */
  private quit(code: number): void {
    if (this.quitCode !== undefined) process.exit(this.quitCode);
    this.quitCode = code;
    this.interrupt();
    this.next();
  }

  private interrupt(): void {
    this.isInterrupted ||= this.running !== undefined;
    this.running?.child.cancel();
  }

  private settle(): void {
    const { changes, pending } = this;
    this.timer = undefined;
    changes.learn(this.running?.journal.read() ?? []);
    this.folders.collect((path, isEdit) => {
      if (!this.authors.isUsers(path, isEdit)) return;
      pending.set(path, isEdit && (pending.get(path) ?? true));
      // What is running is out of date, and may be stuck in the very loop that was just mended.
      // Under a debugger it is more likely paused, and the user is reading it.
      if (changes.needs(path) && !inspectionOf(this.flags)) this.interrupt();
    });
    this.next();
  }

  /** Starts the next run, if one is called for and none is under way. */
  private next(): void {
    if (this.running) return;
    if (this.quitCode !== undefined) process.exit(this.quitCode);
    if (this.timer) return;
    const plan = this.plan();
    if (plan) void this.run(plan).then(() => this.next());
    else
      this.processes.keepSpare(this.filters.flags, () => this.changes.likelyAfter(this.lastFiles));
  }

  private plan(): RunPlan | undefined {
    const { changes, filters, request, isInterrupted } = this;
    const pending = [...this.pending];
    this.request = undefined;
    const causes = pending.flatMap(([path, isEdit]) => (changes.changed(path, isEdit) ? path : []));
    // The spare process has loaded the configuration, and has listed the files.
    if (pending.some(([path, isEdit]) => !isEdit || changes.servesAll(path)))
      this.processes.dropSpare();
    this.edited.push(...pending.map(([path]) => path));

    const asked = request && filters.planFor(request, this.status.failing, this.lastFiles);
    if (request && !asked) notice('No test is failing.');
    if (asked) {
      // After a run of some files, the changes are still to be run.
      if (asked.selection.only) return asked;
      changes.runAll();
      this.pending.clear();
      return asked;
    }
    this.pending.clear();
    if (causes.length === 0 && !isInterrupted) return undefined;
    const [cause, ...others] = causes.map(path => portable(this.cwd, path));
    if (cause) notice(`Changed: ${cause}${others.length > 0 ? ` and ${others.length} more` : ''}`);
    changes.forgetImportsOf(causes);
    return filters.allBut(changes.skippable);
  }

  private async run({ flags, selection }: RunPlan): Promise<void> {
    const { changes, status } = this;
    const running = this.processes.take(flags);
    const { child, journal } = running;
    this.running = running;
    this.isInterrupted = false;
    this.authors.runStarts(journal);
    const heard = await child.run({ ...selection, edited: this.edited.splice(0) });
    changes.learn(journal.read());
    journal.end();
    this.running = undefined;

    const { found, chosen = [], outcome } = heard;
    if (found) changes.found(found.files);
    changes.addSettings(found?.envFiles ?? []);
    this.folders.follow(changes.files);
    if (this.isInterrupted) return;

    if (typeof heard.exit === 'string')
      notice(`gunner: The run's process was ended by ${heard.exit}.`);
    // A file that the run did not get to, as with --bail, is still due.
    const isComplete = outcome?.coveredAll || heard.exit === 0;
    if (!selection.only)
      changes.ran(isComplete ? chosen.map(({ file }) => file) : (outcome?.reached ?? []));
    if (!heard.isIdle) this.lastFiles = chosen;
    const before = status.describe().join();
    status.add(heard);
    if (heard.isIdle && selection.skip?.length && status.describe().join() === before) return;
    if (heard.isIdle) notice('No test file is left to run.');
    const lines = [
      ...status.describe(),
      ...this.filters.describe(),
      `Watching for changes. ${KEYS_HELP}`,
    ];
    notice(`\n${lines.join('\n')}\n`);
    this.keys.showQuestion();
  }
}

/** `gunner --watch`: runs the tests, and again those that each change affects, until it is told to quit. */
export function watch(flags: Arguments, cwd: string): Promise<void> {
  if ((flags.repeat ?? 1) > 1)
    throw new UsageError(
      '--repeat cannot be used with --watch. There, Enter runs the last tests again.',
    );
  return new Watcher(flags, cwd).start();
}

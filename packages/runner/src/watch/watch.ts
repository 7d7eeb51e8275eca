import { relative, sep } from 'node:path';
import { notice } from '../settings/notice';
import { isScript } from '../files/walk';
import { Reaper } from '../workers/reaper';
import { Changes } from './changes';
import { MISSING } from './import-log';
import { startWatchedRun, type WatchedRun } from './watched-run';

/** A save is often several events, and a checkout is many saves. */
const SETTLE_TIME = 100;
const PROMPT =
  '\nWatching for changes. Press a to run all tests, f for the failed ones, q to quit.';

class Watcher {
  private readonly changes: Changes;
  private readonly reaper = new Reaper();
  private readonly files: import('chokidar').FSWatcher;
  /** Changes that are not yet in `changes`, with whether each file is new. */
  private readonly pending = new Map<string, boolean>();
  private readonly unsettled = new Map<string, boolean>();
  private running: WatchedRun | undefined;
  private interrupted = false;
  private request: 'all' | 'failed' | undefined = 'all';
  private quitCode: number | undefined;
  private lastCode = 0;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly argv: readonly string[],
    private readonly cwd: string,
  ) {
    const chokidar: typeof import('chokidar') = require('chokidar');
    const hidden = (path: string): boolean =>
      relative(cwd, path)
        .split(sep)
        .some(part => part === 'node_modules' || /^\.(?!\.$)/.test(part));
    this.changes = new Changes(cwd);
    this.files = chokidar.watch(cwd, { ignoreInitial: true, ignored: hidden });
    this.files.on('all', (event, path) => event.endsWith('Dir') || this.saw(path, event === 'add'));
    this.files.on('error', error => notice(`gunner: Some files cannot be watched: ${error}`));
    this.files.on('ready', () => this.next());
  }

  press(key: string): void {
    if (key === 'q' || key === '\x04') this.quit(this.lastCode);
    else if (key === '\x03') this.quit(130);
    else if (key === 'a' || key === 'f') {
      this.request = key === 'a' ? 'all' : 'failed';
      this.interrupt();
      this.next();
    }
  }

  quit(code: number): void {
    this.quitCode ??= code;
    this.interrupt();
    this.next();
  }

  private interrupt(): void {
    this.interrupted ||= this.running !== undefined;
    this.running?.interrupt();
  }

  private saw(path: string, isNew: boolean): void {
    this.unsettled.set(path, isNew || (this.unsettled.get(path) ?? false));
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.settle(), SETTLE_TIME);
  }

  private settle(): void {
    const { changes, pending, unsettled } = this;
    this.timer = undefined;
    for (const [path, isNew] of unsettled) {
      const isImported = changes.graph.rootsOf(path).length > 0;
      if ((isImported || isScript(path) || path.endsWith('.json')) && !changes.differs(path))
        continue;
      pending.set(path, isNew || (pending.get(path) ?? false));
      // What is running is out of date, and may be stuck in the very loop that was just mended.
      if (isImported && !isNew) this.interrupt();
    }
    unsettled.clear();
    this.next();
  }

  /** Starts the next run, if one is called for and none is under way. */
  private next(): void {
    if (this.running) return;
    if (this.quitCode !== undefined) process.exit(this.quitCode);
    if (this.timer) return;

    const { changes, request } = this;
    const causes = [...this.pending].filter(([path, isNew]) => changes.changed(path, isNew));
    this.pending.clear();
    if (!request && causes.length === 0 && !this.interrupted) return;
    this.request = undefined;
    this.interrupted = false;
    if (request === 'all') changes.runAll();
    // What a change affects has to run whole, so `f` alone narrows to the failures.
    void this.run(request === 'failed' && causes.length === 0);
  }

  private async run(onlyFailed: boolean): Promise<void> {
    const { argv, changes } = this;
    this.running = onlyFailed
      ? startWatchedRun(['--failed', ...argv], [], this.reaper)
      : startWatchedRun(argv, changes.skippable, this.reaper);
    const { notes, exitCode } = await this.running.ended;
    this.running = undefined;

    changes.learn(notes, !this.interrupted && !onlyFailed);
    this.files.add(
      [...changes.graph.files].filter(file => file !== MISSING && !file.startsWith(this.cwd + sep)),
    );
    if (exitCode !== undefined && !this.interrupted) {
      this.lastCode = exitCode;
      notice(`${PROMPT}\n`);
    }
    this.next();
  }
}

/** `gunner --watch`: runs the command in a fresh process whenever a change calls for it. */
export function watch(argv: readonly string[], cwd: string): void {
  const watcher = new Watcher(argv, cwd);
  const { stdin } = process;
  if (stdin.isTTY) stdin.setRawMode(true);
  stdin.setEncoding('utf8').on('data', (keys: string) => {
    for (const key of keys) watcher.press(key);
  });
  process.on('SIGINT', () => watcher.quit(130));
  process.on('SIGTERM', () => watcher.quit(143));
}

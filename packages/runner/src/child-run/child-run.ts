import { type ChildProcess, spawn } from 'node:child_process';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import type { TestFile } from '../files/discover';
import { inheritedOptions } from '../inspector/inspector';
import { lineReader, ORDERS_FD, REPORTS_FD, type Report } from '../workers/protocol';
import type { Reaper } from '../workers/reaper';
import type { ChildOrder, ChildReport, Outcome, Purpose, Selection } from './protocol';

/** A run that does not answer a cancel within this many milliseconds is in a loop. */
const ANSWER_TIME = 2000;
/** How long one that has answered gets for its after hooks. */
const CLEANUP_TIME = 15_000;
/** A process that a test started can hold the pipes open long after the run. */
const PIPE_PATIENCE = 200;

/** What was heard of a child run by the time that its process was gone. */
export interface Heard {
  found?: Extract<ChildReport, { type: 'found' }>;
  chosen?: readonly TestFile[];
  outcome?: Outcome;
  isIdle?: boolean;
  /** The exit code, or the signal that killed it. */
  exit: number | string;
  /** The end of its standard error, if that was hidden. */
  hidden: string;
}

export interface ChildOptions {
  readonly env?: NodeJS.ProcessEnv | undefined;
  /** Where what it prints outside its reports goes. The default is our own streams. */
  readonly output?: 'hidden' | 'stderr' | undefined;
  /** Hears the events of a supervised run. */
  readonly onEvent?: ((report: Report) => void) | undefined;
}

/** The command, once, in a fresh process. */
export class ChildRun {
  readonly ended: Promise<Heard>;
  isAlive = true;
  private readonly child: ChildProcess;
  private readonly heard: Heard = { exit: 1, hidden: '' };
  private killTimer: NodeJS.Timeout | undefined;

  constructor(purpose: Purpose, reaper: Reaper, { env, output, onEvent }: ChildOptions = {}) {
    const streams = { hidden: ['ignore', 'pipe'], stderr: [2, 2], own: [1, 2] } as const;
    const program = join(__dirname, 'gunner.runner.child-run.cjs');
    const child = spawn(process.execPath, [...inheritedOptions(), program], {
      stdio: ['ignore', ...streams[output ?? 'own'], 'pipe', 'pipe'],
      // Out of our process group: it is cancelled by a message, and needs no signal as well.
      detached: process.platform !== 'win32',
      env,
    });
    this.child = child;
    reaper.adopt(child);
    for (const pipe of child.stdio) pipe?.on('error', () => {});
    child.stderr?.setEncoding('utf8').on('data', text => {
      this.heard.hidden = (this.heard.hidden + text).slice(-2000);
    });
    const reports = child.stdio[REPORTS_FD];
    if (reports instanceof Readable)
      reports.setEncoding('utf8').on(
        'data',
        lineReader(line => this.hear(line, onEvent)),
      );
    this.ended = new Promise(resolve => this.awaitEnd(resolve));
    this.send({ type: 'prepare', purpose });
  }

  run(selection: Selection = {}): Promise<Heard> {
    this.send({ type: 'run', selection });
    return this.ended;
  }

  /** Asks by a message, since on Windows a signal would end it before its after hooks. */
  cancel(): void {
    if (this.killTimer) return;
    this.send({ type: 'cancel' });
    this.killAfter(ANSWER_TIME);
  }

  kill(): void {
    this.child.kill('SIGKILL');
  }

  private killAfter(time: number): void {
    clearTimeout(this.killTimer);
    this.killTimer = setTimeout(() => this.kill(), time).unref();
  }

  private send(order: ChildOrder): void {
    const pipe = this.child.stdio[ORDERS_FD];
    if (pipe instanceof Writable) pipe.write(`${JSON.stringify(order)}\n`);
  }

  private hear(line: string, onEvent: ChildOptions['onEvent']): void {
    const { heard } = this;
    let report: ChildReport | Report;
    try {
      report = JSON.parse(line);
    } catch {
      // A test has written to the descriptor, so the reports can no longer be trusted.
      this.kill();
      return;
    }
    if (report.type === 'found') heard.found = report;
    else if (report.type === 'chosen') heard.chosen = report.files;
    else if (report.type === 'outcome') heard.outcome = report.outcome;
    else if (report.type === 'idle') heard.isIdle = true;
    else if (report.type === 'cancelling') this.killAfter(CLEANUP_TIME);
    else onEvent?.(report);
  }

  private awaitEnd(resolve: (heard: Heard) => void): void {
    const { child, heard } = this;
    child.on('error', error => resolve({ ...heard, exit: error.message }));
    child.on('exit', () => {
      this.isAlive = false;
      setTimeout(() => setImmediate(() => child.stderr?.destroy()), PIPE_PATIENCE).unref();
    });
    child.on('close', (code, signal) => resolve({ ...heard, exit: code ?? signal ?? 1 }));
  }
}

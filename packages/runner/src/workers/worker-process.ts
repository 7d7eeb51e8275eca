import { type ChildProcess, spawn } from 'node:child_process';
import { join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { inheritedOptions } from '../inspector/inspector';
import { lineReader, ORDERS_FD, type Order, REPORTS_FD, type Report } from './protocol';
import type { Reaper } from './reaper';

/** Time for a worker to report a timeout itself, which lets its hooks and other tests run. */
const GRACE = 2000;
/** A process that a test started can hold the worker's pipes open long after it. */
const PIPE_PATIENCE = 200;

export interface WorkerOptions {
  /** From 1, and unique among the workers that are alive. */
  readonly id: number;
  readonly cwd: string;
  readonly nodeOptions: readonly string[];
}

export interface WorkerListener {
  report(report: Exclude<Report, { type: 'limit' }>): void;
  /** Text that went to the descriptor itself, as from a child process or from Node when it dies. */
  printed(stream: 'stdout' | 'stderr', text: string): void;
}

/** One child process: its channels, and a watch on how long it blocks. */
export class WorkerProcess {
  /** Resolves when it is gone: to how it died, or to nothing if it ended its run. */
  readonly gone: Promise<string | undefined>;
  private readonly child: ChildProcess;
  private watchdog: NodeJS.Timeout | undefined;
  private limit = 0;
  private limitsHeard = 0;
  private linesHeard = 0;
  /** The `ok` of its run, once that has ended. */
  private verdict: boolean | undefined;
  private death: string | undefined;

  constructor({ id, cwd, nodeOptions }: WorkerOptions, reaper: Reaper, listener: WorkerListener) {
    const child = spawn(
      process.execPath,
      [...inheritedOptions(), ...nodeOptions, join(__dirname, 'gunner.runner.worker.cjs')],
      {
        cwd,
        env: { ...process.env, GUNNER_WORKER_ID: String(id) },
        stdio: ['ignore', 'pipe', 'pipe', 'pipe', 'pipe'],
      },
    );
    this.child = child;
    reaper.adopt(child);
    for (const pipe of child.stdio) pipe?.on('error', () => {});

    const take = lineReader(line => this.hear(line, listener));
    this.read(REPORTS_FD, text => {
      const before = this.limitsHeard;
      take(text);
      if (this.limitsHeard !== before) this.watch();
    });
    this.read(1, text => listener.printed('stdout', text));
    this.read(2, text => {
      if (text.includes('heap out of memory')) this.death ??= 'ran out of memory';
      listener.printed('stderr', text);
    });
    this.gone = new Promise(resolve => this.awaitEnd(resolve));
  }

  send(order: Order): void {
    const pipe = this.child.stdio[ORDERS_FD];
    if (pipe instanceof Writable) pipe.write(`${JSON.stringify(order)}\n`);
  }

  /** A worker that hears this reports it at once. One that stays silent is in a loop. */
  cancel(): void {
    const { linesHeard } = this;
    this.send({ type: 'cancel' });
    setTimeout(
      () =>
        this.linesHeard === linesHeard && this.kill('did not answer the cancel, and was killed'),
      GRACE,
    ).unref();
  }

  private read(fd: number, onText: (text: string) => void): void {
    const pipe = this.child.stdio[fd];
    if (pipe instanceof Readable) pipe.setEncoding('utf8').on('data', onText);
  }

  private hear(line: string, listener: WorkerListener): void {
    let report: Report;
    this.linesHeard++;
    try {
      report = JSON.parse(line);
    } catch {
      this.kill(`wrote to file descriptor ${REPORTS_FD}, which carries its reports`);
      return;
    }
    if (report.type === 'run:end') this.verdict = report.ok;
    if (report.type !== 'limit') listener.report(report);
    else {
      this.limit = report.ms;
      this.limitsHeard++;
    }
  }

  private watch(): void {
    const { limit, limitsHeard } = this;
    clearTimeout(this.watchdog);
    if (limit === 0) return;
    // If it was we who were busy, its answer is in the pipe. That is read before an immediate.
    const check = (): void => {
      if (this.limitsHeard === limitsHeard)
        this.kill(`timed out after ${limit} ms in code that never yields, and was killed`);
    };
    this.watchdog = setTimeout(() => setImmediate(check), Math.min(limit + GRACE, 2 ** 31 - 1));
  }

  private kill(why: string): void {
    this.death ??= why;
    this.child.kill('SIGKILL');
  }

  private awaitEnd(resolve: (death: string | undefined) => void): void {
    const { child } = this;
    let patience: NodeJS.Timeout | undefined;
    child.on('error', error => resolve(`could not be started (${error.message})`));
    child.on('exit', () => {
      patience = setTimeout(() => {
        for (const pipe of [child.stdout, child.stderr]) setImmediate(() => pipe?.destroy());
      }, PIPE_PATIENCE);
    });
    child.on('close', (code, signal) => {
      clearTimeout(patience);
      clearTimeout(this.watchdog);
      const how = signal ? `was killed by ${signal}` : `exited with code ${code}`;
      const explained = this.verdict === false || (this.verdict === true && code === 0);
      resolve(explained ? undefined : (this.death ?? how));
    });
  }
}

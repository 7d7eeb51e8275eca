import type { Run } from '@gunner/core';
import type { Isolation } from '@gunner/front-end';
import { type Batch, type BatchListener, filesToRun } from '../execute/batch';
import type { WorkerSetup } from './protocol';
import { Reaper } from './reaper';
import { Transcript } from './transcript';
import { WorkerProcess } from './worker-process';

/** Batches that are run in the same way. */
export interface Group {
  /** Those that have not started yet. */
  readonly batches: Batch[];
  /** How many may be under way at once. */
  readonly jobs: number;
  readonly isolation: Isolation;
  readonly nodeOptions: readonly string[];
  /** As in its batches. */
  readonly project: number | undefined;
}

/** Whether a process that has run files of one group is fit for those of another. */
function canFollow(first: Group, next: Group): boolean {
  if (first.isolation === 'process') return false;
  const areIsolated = first.isolation === 'modules' && next.isolation === 'modules';
  return first === next || (areIsolated && `${first.nodeOptions}` === `${next.nodeOptions}`);
}

/** A batch that has been taken, with its group. */
type Turn = readonly [Batch, Group];

class Pool {
  private readonly workers = new Set<WorkerProcess>();
  /** Those with no file left to take. They stay for late errors, as one process would. */
  private readonly idle = new Set<WorkerProcess>();
  private readonly underWay = new Map<Group, number>();
  private readonly reaper = new Reaper();
  private readonly size: number;
  private failures = 0;

  constructor(
    private readonly run: Run,
    private readonly groups: readonly Group[],
    private readonly setup: WorkerSetup,
    private readonly listener: BatchListener,
  ) {
    const batches = groups.reduce((sum, group) => sum + group.batches.length, 0);
    this.size = Math.min(Math.max(...groups.map(group => group.jobs)), batches);
  }

  async work(): Promise<void> {
    this.run.signal.addEventListener('abort', () => {
      for (const worker of this.workers) worker.cancel();
    });
    const slots = Array.from({ length: this.size }, async (_, index) => {
      for (let turn = this.take(); turn; turn = this.take()) await this.serve(index + 1, turn);
    });
    await Promise.all(slots);
    this.reaper.dismiss();
  }

  /** The next batch that may start, if there is one. With `after`, one for the process that ran that group. */
  private take(after?: Group): Turn | undefined {
    const group = [...(after ? [after] : []), ...this.groups].find(
      one => this.isOpen(one) && (!after || canFollow(after, one)),
    );
    const batch = group?.batches.shift();
    if (!group || !batch) return undefined;
    this.count(group, 1);
    return [batch, group];
  }

  private isOpen(group: Group): boolean {
    const hasRoom = (this.underWay.get(group) ?? 0) < group.jobs;
    return hasRoom && group.batches.length > 0 && !this.run.stopped;
  }

  private count(group: Group, change: number): void {
    this.underWay.set(group, (this.underWay.get(group) ?? 0) + change);
  }

  /** One worker's life: the first batch, and as many more as it is fit for. */
  private async serve(id: number, first: Turn): Promise<void> {
    const { setup } = this;
    const { grep } = setup.options;
    const [, { nodeOptions, isolation }] = first;
    const transcript = new Transcript(this.run, id, this.size === 1);
    let current: Turn | undefined;
    const assign = (turn: Turn | undefined): void => {
      current = turn;
      if (turn) worker.send({ type: 'batch', batch: turn[0] });
      else if (isolation !== 'none' || this.groups.some(group => this.isOpen(group)))
        worker.send({ type: 'end' });
      else {
        this.idle.add(worker);
        this.endIfAllIdle();
      }
    };

    const worker: WorkerProcess = new WorkerProcess(
      { id, cwd: setup.cwd, nodeOptions },
      this.reaper,
      {
        printed: (stream, text) => transcript.add({ type: 'log', stream, text }),
        report: report => {
          if (report.type === 'test:fail' || report.type === 'run:error') this.countFailure();
          if (report.type === 'coverage') return this.listener.counted(report.counts);
          if (report.type !== 'batch:done') return transcript.add(report);
          const [, group] = current ?? first;
          this.count(group, -1);
          assign(report.result.isSpent ? undefined : this.take(group));
          transcript.release();
          this.listener.ended(report.result);
        },
      },
    );
    this.workers.add(worker);
    worker.send({ type: 'setup', setup, grep: grep && [grep.source, grep.flags] });
    assign(first);

    const death = await worker.gone;
    if (current) this.count(current[1], -1);
    this.workers.delete(worker);
    this.endIfAllIdle();
    transcript.close(
      death,
      filesToRun(current ? [current[0]] : []).map(({ file }) => file),
    );
    if (death) this.countFailure();
  }

  private endIfAllIdle(): void {
    if (![...this.workers].every(worker => this.idle.has(worker))) return;
    for (const worker of this.workers) worker.send({ type: 'end' });
  }

  /** Counted as they arrive: the run itself hears of a file only when that has ended. */
  private countFailure(): void {
    const { bail = false } = this.setup.options;
    if (++this.failures !== Number(bail)) return;
    const reason = `The run bailed out after ${this.failures === 1 ? 'a failure' : `${this.failures} failures`}.`;
    this.run.stop(reason);
    for (const worker of this.workers) worker.send({ type: 'stop', reason });
  }
}

/** Runs the groups' batches in child processes, and relays their events into `run`. */
export async function runInWorkers(
  run: Run,
  groups: readonly Group[],
  setup: WorkerSetup,
  listener: BatchListener,
): Promise<void> {
  if (groups.some(group => group.batches.length > 0))
    await new Pool(run, groups, setup, listener).work();
}

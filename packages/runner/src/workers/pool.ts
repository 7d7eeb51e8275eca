import { availableParallelism } from 'node:os';
import type { Run } from '@gunner/core';
import type { FileRecord } from '../cache/run-cache';
import type { TestFile } from '../files/discover';
import type { WorkerSetup } from './protocol';
import { Reaper } from './reaper';
import { Transcript } from './transcript';
import { WorkerProcess } from './worker-process';

export interface PoolOptions {
  readonly jobs: number | 'auto';
  readonly isolate: boolean;
  readonly setup: WorkerSetup;
  readonly records: ReadonlyMap<string, FileRecord>;
}

class Pool {
  private readonly workers = new Set<WorkerProcess>();
  /** Those with no file left to take. They stay for late errors, as one process would. */
  private readonly idle = new Set<WorkerProcess>();
  private readonly reaper = new Reaper();
  private failures = 0;

  constructor(
    private readonly run: Run,
    private readonly waiting: TestFile[],
    private readonly options: PoolOptions,
  ) {}

  async work(size: number): Promise<void> {
    this.run.signal.addEventListener('abort', () => {
      for (const worker of this.workers) worker.cancel();
    });
    const lanes = Array.from({ length: size }, async (_, index) => {
      for (let file = this.take(); file; file = this.take())
        await this.serve(index + 1, file, size === 1);
    });
    await Promise.all(lanes);
    this.reaper.dismiss();
  }

  private take(): TestFile | undefined {
    return this.run.stopped ? undefined : this.waiting.shift();
  }

  /** One worker's life: the first file, and unless each is isolated, as many more as there are. */
  private async serve(id: number, first: TestFile, alone: boolean): Promise<void> {
    const { setup, isolate } = this.options;
    const { grep } = setup.options;
    const transcript = new Transcript(this.run, alone);
    let current: TestFile | undefined;
    const assign = (file: TestFile | undefined): void => {
      current = file;
      if (file) worker.send({ type: 'file', file });
      else if (isolate) worker.send({ type: 'end' });
      else {
        this.idle.add(worker);
        this.endIfAllIdle();
      }
    };

    const worker: WorkerProcess = new WorkerProcess(id, setup.cwd, this.reaper, {
      printed: (stream, text) => transcript.add({ type: 'log', stream, text }),
      report: report => {
        if (report.type === 'test:fail' || report.type === 'run:error') this.countFailure();
        if (report.type !== 'file:done') transcript.add(report);
        else {
          assign(isolate ? undefined : this.take());
          transcript.release();
        }
      },
    });
    this.workers.add(worker);
    worker.send({ type: 'setup', setup, grep: grep && [grep.source, grep.flags] });
    assign(first);

    const death = await worker.gone;
    this.workers.delete(worker);
    this.endIfAllIdle();
    transcript.close(death, current?.file);
    if (death) this.countFailure();
  }

  private endIfAllIdle(): void {
    if (![...this.workers].every(worker => this.idle.has(worker))) return;
    for (const worker of this.workers) worker.send({ type: 'end' });
  }

  /** Counted as they arrive: the run itself hears of a file only when that has ended. */
  private countFailure(): void {
    const { bail = false } = this.options.setup.options;
    if (++this.failures !== Number(bail)) return;
    const reason = `The run bailed out after ${this.failures === 1 ? 'a failure' : `${this.failures} failures`}.`;
    this.run.stop(reason);
    for (const worker of this.workers) worker.send({ type: 'stop', reason });
  }
}

/** Runs the waiting files in child processes, and relays their events into `run`. */
export async function runInWorkers(
  run: Run,
  waiting: TestFile[],
  options: PoolOptions,
): Promise<void> {
  const { jobs, records, setup } = options;
  const size = Math.min(jobs === 'auto' ? availableParallelism() : jobs, waiting.length);
  if (size === 0) return;
  if (size > 1 && setup.options.seed === undefined) {
    // A slow file that starts last leaves the other workers idle. An unknown one may be slow.
    const time = ({ file }: TestFile): number =>
      records.get(file)?.duration ?? Number.MAX_SAFE_INTEGER;
    waiting.sort((a, b) => time(b) - time(a));
  }
  await new Pool(run, waiting, options).work(size);
}

import type { Relay, Run } from '@gunner/core';
import type { Report } from './protocol';

type Entry = Exclude<Report, { type: 'limit' | 'coverage' | 'batch:done' }>;

/** Holds a worker's events until its file has ended, so that no two files' reports interleave. */
export class Transcript {
  private readonly relay: Relay;
  private held: Entry[] = [];
  /** Whether anything was heard of the file that the worker has now. */
  private accounted = false;

  /** A worker that is `alone` has nobody to wait for. */
  constructor(
    private readonly run: Run,
    worker: number,
    private readonly alone: boolean,
  ) {
    this.relay = run.relay({ worker });
  }

  add(entry: Entry): void {
    if (entry.type === 'suite:start' || entry.type === 'run:error') this.accounted = true;
    this.held.push(entry);
    if (this.alone) this.pass();
  }

  /** The file has ended. */
  release(): void {
    this.pass();
    this.accounted = false;
  }

  /** The worker is gone: by `death` if it did not end its run, and while it had `files`, if any. */
  close(death: string | undefined, files: readonly string[]): void {
    const { run, relay, accounted } = this;
    const [file] = files;
    const names = files.length > 1 ? `${file} and ${files.length - 1} more` : file;
    this.pass();
    if (death) relay.cutOff(`The worker process${names ? ` for ${names}` : ''} ${death}.`, file);
    else if (file && !accounted)
      run.error(`${names} did not run: its worker process ended first.`, file);
  }

  private pass(): void {
    for (const entry of this.held.splice(0)) {
      // Each worker says that it was cancelled, but the run needs to say so only once.
      const echo =
        entry.type === 'run:error' &&
        entry.error.code === 'GUNNER_CANCELLED' &&
        this.run.signal.aborted;
      if (entry.type === 'plan') this.relay.plan(entry.outline, entry.later);
      else if (entry.type === 'started') this.relay.started(entry.test);
      else if (!echo) this.relay.push(entry);
    }
  }
}

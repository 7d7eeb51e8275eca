import type { Relay, Run } from '@gunner/core';
import type { Report } from './protocol';

type Entry = Exclude<Report, { type: 'limit' | 'file:done' }>;

/** Holds a worker's events until its file has ended, so that no two files' reports interleave. */
export class Transcript {
  private readonly relay: Relay;
  private held: Entry[] = [];
  /** Whether anything was heard of the file that the worker has now. */
  private accounted = false;

  /** A worker that is `alone` has nobody to wait for. */
  constructor(
    private readonly run: Run,
    private readonly alone: boolean,
  ) {
    this.relay = run.relay();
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

  /** The worker is gone: by `death` if it did not end its run, and in `file` if it had one. */
  close(death: string | undefined, file: string | undefined): void {
    const { run, relay, accounted } = this;
    this.pass();
    if (death) relay.cutOff(`The worker process${file ? ` for ${file}` : ''} ${death}.`, file);
    else if (file && !accounted)
      run.error(`${file} did not run: its worker process ended first.`, file);
  }

  private pass(): void {
    for (const entry of this.held.splice(0)) {
      // Each worker says that it was cancelled, but the run needs to say so only once.
      const echo =
        entry.type === 'run:error' &&
        entry.error.code === 'GUNNER_CANCELLED' &&
        this.run.signal.aborted;
      if (entry.type === 'plan') this.relay.plan(entry.outline, entry.later);
      else if (!echo) this.relay.push(entry);
    }
  }
}

/**
 * - `created`: nothing has been emitted.
 * - `running`: `run:start` has been emitted.
 * - `ended`: `run:end` has been emitted.
 * - `closed`: the reports are closed, and the process is no longer watched.
 */
type Phase = 'created' | 'running' | 'ended' | 'closed';

/**
 * How hard a run was stopped. Each level includes those before it.
 * - `stopped`: no more tests start.
 * - `cancelled`: tests under way are interrupted, and only clean-up still runs.
 * - `exiting`: the process is ending, so no more of users' code is called.
 */
type Stop = 'stopped' | 'cancelled' | 'exiting';

/** Where a run is in its life. It only moves forward, and only through these methods. */
export class RunState {
  private phase: Phase = 'created';
  private stopped: { readonly how: Stop; readonly reason: string } | undefined;

  get started(): boolean {
    return this.phase !== 'created';
  }

  get ended(): boolean {
    return this.phase === 'ended' || this.phase === 'closed';
  }

  get closed(): boolean {
    return this.phase === 'closed';
  }

  /** Why no more tests start. */
  get stopReason(): string | undefined {
    return this.stopped?.reason;
  }

  get cancelled(): boolean {
    return this.stopped !== undefined && this.stopped.how !== 'stopped';
  }

  get exiting(): boolean {
    return this.stopped?.how === 'exiting';
  }

  start(): void {
    if (this.phase === 'created') this.phase = 'running';
  }

  stop(reason: string): void {
    this.stopped ??= { how: 'stopped', reason };
  }

  cancel(reason: string): void {
    if (!this.cancelled) this.stopped = { how: 'cancelled', reason };
  }

  exit(reason: string): void {
    if (!this.exiting) this.stopped = { how: 'exiting', reason };
  }

  end(): void {
    if (!this.closed) this.phase = 'ended';
  }

  close(): void {
    this.phase = 'closed';
  }
}

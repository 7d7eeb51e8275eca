import { anyStandalone } from '../engine/current';
import { host } from '../host';
import { nextTurn, now, since } from '../host/clock';
import { finalChecks, heldOpenNotice } from './final-checks';
import type { Guard } from './guard';
import type { OwnRun } from './own-run';
import type { RunSummary } from './run';
import { callGuarded } from './task';

/** With `exit`, late errors would otherwise go down with the process unseen. */
const LINGER_BEFORE_EXIT = 250;
/** A listener may itself be waiting for `run:end`, so the wait before that is limited. */
const LISTENER_PATIENCE = 5000;

/** Of runs that overlap, the last to end does the exit that any of them asked for. */
let exitDue = false;

/** The end of a run: the wait for stragglers, `run:end`, the reports, and the exit code. */
export class Ending {
  /** Called when no more tests are to come. */
  readonly lastCalls: (() => unknown)[] = [];
  /** Undo what the run did to the process. */
  readonly cleanups: (() => void)[] = [];
  private readonly started = now();
  private readonly pending = new Set<Promise<unknown>>();
  private summary: Promise<RunSummary> | undefined;
  private duration: number | undefined;
  private onWork: (() => void) | undefined;

  constructor(
    private readonly run: OwnRun,
    private readonly guard: Guard,
  ) {}

  /** Whether the run has been told to end, and only waits for stragglers. */
  get onlyLingers(): boolean {
    const { queue, tasks } = this.run.session;
    return this.summary !== undefined && !queue.busy && tasks.size === 0;
  }

  /** Keeps the run open for work that is not in its queue. */
  waitFor<T>(work: Promise<T>): Promise<T> {
    this.pending.add(work);
    this.wake();
    return work.finally(() => this.pending.delete(work));
  }

  /** There is something new to do, or no more reason to linger. */
  wake(): void {
    this.onWork?.();
  }

  begin(duration: number | undefined): Promise<RunSummary> {
    this.duration ??= duration;
    this.summary ??= this.finish();
    return this.summary;
  }

  /** Ends the run at once, since the process is ending. */
  onExit(exitCode: number): void {
    const { collection, session } = this.run;
    if (collection?.startWaiting()) session.queue.finishNow();
    this.conclude();
    session.outputs.close();
    session.outputs.giveUp('The process ended first. A file path as output is written even then.');
    // A file that runs itself keeps a failing code of its own choice. A runner's codes are fixed.
    this.release(exitCode !== 0 && !collection ? exitCode : 1);
  }

  private async finish(): Promise<RunSummary> {
    const { guard } = this;
    const { session } = this.run;
    const { bus, outputs, tally, options } = session;
    const handles = (await this.outlastWork()) ? host.openHandles() : undefined;
    if (bus.busy) await guard.wait(bus.settled(), LISTENER_PATIENCE);
    this.conclude();

    if (bus.busy && (await guard.wait(bus.settled())) === 'idle') {
      session.reporterError('A listener failed', 'The promise that it returned never settled.');
    }
    if (handles && options.exit && options.linger) outputs.print('stderr', heldOpenNotice(handles));
    outputs.close();
    if ((await guard.wait(outputs.drained())) === 'idle')
      outputs.giveUp('It never took all of the text.');
    this.release(1);
    exitDue ||= session.standalone && Boolean(options.exit || guard.signalCode);
    if (exitDue && !anyStandalone()) host.exit();
    return { ok: tally.ok, counts: tally.counts, results: tally.results, errors: tally.errors };
  }

  /** Waits until no more work comes. Returns whether something still holds the event loop. */
  private async outlastWork(): Promise<boolean> {
    const { run, pending } = this;
    const { session } = run;
    const { exit, linger = exit ? LINGER_BEFORE_EXIT : 0 } = session.options;
    const lingers = linger > 0 && session.standalone && host.detectsIdle;
    const busy = (): boolean => session.queue.busy || pending.size > 0;

    for (let held = false; ; ) {
      while (busy()) await Promise.all([session.queue.drained(), ...pending]);
      host.mend();
      await nextTurn();
      if (session.lateSteps.size > 0) await nextTurn();
      if (busy()) continue;
      if (lingers && !held && !session.cancelled) {
        const work = new Promise<void>(resolve => {
          this.onWork = resolve;
        });
        const patience = run.collection?.preparing.size ? session.options.timeout || 5000 : 0;
        const how = await this.guard.wait(work, Math.max(linger, patience));
        if (how === 'done') continue;
        held = how === 'time';
        if (held) run.collection?.giveUpPreparing();
      }
      if (run.collection?.startWaiting()) continue;
      for (const fn of this.lastCalls.splice(0)) callGuarded(run, fn);
      if (!busy()) return held;
    }
  }

  private conclude(): void {
    const { session, suiteListeners } = this.run;
    if (session.ended) return;
    session.begin();
    for (const relay of this.run.relays) relay.close();
    // A report that fails on its last batch should still turn the other reports red.
    session.outputs.flush();
    finalChecks(session);
    session.bus.audience = [...new Set([...session.bus.audience, ...suiteListeners])];
    session.ended = true;
    const { ok, counts } = session.tally;
    const duration = this.duration ?? since(this.started);
    session.bus.emit('run:end', { ok, counts: { ...counts }, duration });
  }

  private release(failureCode: number): void {
    const { session } = this.run;
    session.closed = true;
    for (const cleanup of this.cleanups.splice(0)) cleanup();
    if (session.standalone && !session.tally.ok) host.fail(this.guard.signalCode ?? failureCode);
  }
}

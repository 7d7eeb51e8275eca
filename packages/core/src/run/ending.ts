import type { RunSummary } from '../api/run';
import { anyStandalone } from '../engine/current';
import { DEFAULT_WAIT } from '../engine/open-work';
import { GunnerError } from '../errors/gunner-error';
import { host } from '../host';
import { nextTurn, now, since } from '../host/clock';
import { hasPendingRequests } from '../host/resources';
import { describeHeldOpen, finalChecks } from './final-checks';
import type { OwnRun } from './own-run';
import type { ProcessGuard } from './process-guard';

/** With `exit`, late errors would otherwise go down with the process unseen. */
const LINGER_BEFORE_EXIT = 250;
/** A listener may itself be waiting for `run:end`, so the wait before that is limited. */
const LISTENER_WAIT = 5000;
/** How often open work is looked at while it is waited for. An empty event loop is noticed at once. */
const POLL_INTERVAL = 50;

/** Of runs that overlap, the last to end does the exit that any of them asked for. */
let exitDue = false;

/** The end of a run: the wait for late work, `run:end`, the reports, and the exit code. */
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
    private readonly guard: ProcessGuard,
  ) {}

  /** Whether the run has been told to end, and only waits for late errors. */
  get onlyLingers(): boolean {
    const { session, collection } = this.run;
    if (this.summary === undefined || session.scheduler.busy || session.tasks.size > 0)
      return false;
    return !collection?.due.some(([suite]) => suite.children.length > 0);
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
    if (collection?.startWaiting()) session.scheduler.finishNow();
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
    const notice = (await this.awaitWork()) ? this.reportLeaks() : undefined;
    if (bus.busy) await guard.wait(bus.settled(), LISTENER_WAIT);
    this.conclude();

    if (bus.busy && (await guard.wait(bus.settled())) === 'idle') {
      session.reporterError('A listener failed', 'The promise that it returned never settled.');
    }
    if (notice && options.exit && options.linger) outputs.print('stderr', notice);
    outputs.close();
    if ((await guard.wait(outputs.drained())) === 'idle')
      outputs.giveUp('It never took all of the text.');
    this.release(1);
    exitDue ||= session.standalone && Boolean(options.exit || guard.signalCode);
    if (exitDue && !anyStandalone()) host.exit();
    return { ok: tally.ok, counts: tally.counts, results: tally.results, errors: tally.errors };
  }

  /** Waits until no more work comes. Returns whether something still holds the event loop. */
  private async awaitWork(): Promise<boolean> {
    const { run, pending } = this;
    const { session } = run;
    const {
      exit,
      failOnLeaks,
      linger = exit || failOnLeaks ? LINGER_BEFORE_EXIT : 0,
    } = session.options;
    const lingers = linger > 0 && session.standalone && host.detectsIdle;
    const busy = (): boolean => session.scheduler.busy || pending.size > 0;

    for (let held = false; ; ) {
      // One by one, since `Promise.all` calls `Promise.resolve`, which a test may have stubbed.
      while (busy()) for (const work of [session.scheduler.drained(), ...pending]) await work;
      host.restoreListeners();
      await nextTurn();
      if (session.lateSteps.size > 0) await nextTurn();
      if (busy()) continue;
      if (lingers && !held && !session.state.cancelled) {
        const how = await this.linger(linger);
        if (how === 'done') continue;
        held = how === 'time';
        if (held) run.collection?.giveUpPreparing();
      }
      if (run.collection?.startWaiting()) continue;
      for (const fn of this.lastCalls.splice(0)) run.callGuarded(fn);
      if (busy()) continue;
      if (!session.files.hasCleanup) return held;
      await session.files.endAll();
      held = false;
    }
  }

  /**
   * Waits for new work or an empty event loop: for `least` milliseconds, and then for as long as
   * work that a test started can still end within that test's time limit.
   */
  private async linger(least: number): Promise<'done' | 'time' | 'idle'> {
    const { session, collection } = this.run;
    const work = new Promise<void>(resolve => {
      this.onWork = resolve;
    });
    const requestsEnd = now() + DEFAULT_WAIT;
    // Work in the thread pool, such as hashing, holds the event loop without being listed.
    const awaitsRequest = (): boolean =>
      now() < requestsEnd && (hasPendingRequests() || host.openHandles().length === 0);
    const forDefinitions = collection?.preparing.size ? session.options.timeout || DEFAULT_WAIT : 0;

    let how = await this.guard.wait(work, Math.max(least, forDefinitions));
    while (
      how === 'time' &&
      (session.openWork.canEnd({ intervals: true, loading: false }) || awaitsRequest())
    ) {
      how = await this.guard.wait(work, POLL_INTERVAL);
    }
    return how;
  }

  /** Something holds the event loop. With `failOnLeaks` that fails the run. Otherwise this gives a notice. */
  private reportLeaks(): string | undefined {
    const { session } = this.run;
    const heldOpen = describeHeldOpen(host.openHandles());
    const leaks = session.openWork.takeLeaks();
    if (!session.options.failOnLeaks)
      return `${[`${heldOpen} Exiting now.`, ...leaks].join('\n')}\n`;
    if (leaks.length === 0)
      session.error(session.describe(new GunnerError('LEAK', heldOpen), 'run'), null);
    return undefined;
  }

  private conclude(): void {
    const { session, suiteListeners } = this.run;
    if (session.state.ended) return;
    session.begin();
    for (const relay of this.run.relays) relay.close();
    // A report that fails on its last batch should still turn the other reports red.
    session.outputs.flush();
    finalChecks(session);
    const audience = new Set([
      ...session.bus.audience.map(({ ofEnd }) => ofEnd),
      ...suiteListeners,
    ]);
    session.state.end();
    session.files.close();
    const { ok, counts } = session.tally;
    const duration = this.duration ?? since(this.started);
    const { leftOutByOnly } = session.history;
    const more = leftOutByOnly > 0 && { leftOutByOnly };
    session.bus.emitTo([...audience], 'run:end', { ok, counts: { ...counts }, duration, ...more });
  }

  private release(failureCode: number): void {
    const { session } = this.run;
    session.state.close();
    for (const cleanup of this.cleanups.splice(0)) cleanup();
    if (session.standalone && !session.tally.ok) host.fail(this.guard.signalCode ?? failureCode);
  }
}

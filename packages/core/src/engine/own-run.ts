import { activeCollector } from '../define/collector';
import type { HookContext } from '../define/context';
import type { Suite } from '../define/suite';
import { GunnerError } from '../errors/gunner-error';
import { EVENT_FORMAT_VERSION, type EventMap } from '../events/event-map';
import type { Listeners } from '../events/listeners';
import type { TestResult } from '../events/payloads';
import { host } from '../host';
import { isoTime, nextTurn, now, since } from '../host/clock';
import { attachReporters } from './attach-reporters';
import { Collection } from './collection';
import { enter, leave } from './current';
import { finalChecks, heldOpenNotice } from './final-checks';
import { Guard } from './guard';
import type { EngineOptions, SuiteRunOptions } from './options';
import { EventRelay, type Relay } from './relay';
import type { Run, RunSummary, TaskOptions } from './run';
import { runRoot } from './run-root';
import { callGuarded, runTask } from './run-task';
import { Session } from './session';
import type { Work, WorkQueue } from './work';

/** With `exit`, late errors would otherwise go down with the process unseen. */
const LINGER_BEFORE_EXIT = 250;
/** A listener may itself be waiting for `run:end`, so the wait before that is limited. */
const LISTENER_PATIENCE = 1000;

/** A run with reporters of its own, from `run:start` to the exit code. */
export class OwnRun implements Run {
  readonly joined = false;
  readonly session: Session;
  readonly queue: WorkQueue;
  private readonly guard: Guard;
  private readonly started = now();
  private readonly start: EventMap['run:start'];
  private readonly suiteListeners = new Set<Listeners>();
  private readonly followed = new WeakSet<Suite>();
  private readonly lastCalls: (() => void)[] = [];
  private readonly cleanups: (() => void)[] = [];
  private readonly pendingTasks = new Set<Promise<unknown>>();
  private collection: Collection | undefined;
  private controller: AbortController | undefined;
  private ending: Promise<RunSummary> | undefined;
  private duration: number | undefined;
  private onWork: (() => void) | undefined;

  constructor(options: EngineOptions, listeners?: Listeners) {
    const session = new Session(options);
    this.session = session;
    this.queue = session.queue;
    this.guard = new Guard(this);
    enter(session);
    this.cleanups.push(() => leave(session));
    if (session.standalone) this.cleanups.push(host.watch(this.guard));

    const failures = attachReporters(session);
    if (listeners) session.addAudience(listeners);
    this.start = {
      version: EVENT_FORMAT_VERSION,
      startTime: options.startTime ?? isoTime(),
      shard: options.shard ?? null,
      seed: options.seed ?? null,
    };
    // Queued, so that listeners added right after `run()` hear it. Anything sooner sends it first.
    session.announce = () => {
      session.emit('run:start', this.start);
      for (const failure of failures) session.reporterError('A reporter could not start', failure);
    };
    void Promise.resolve().then(() => session.begin());
    if (options.signal) this.obey(options.signal);
  }

  get signal(): AbortSignal {
    this.controller ??= new AbortController();
    if (this.session.cancelled) this.controller.abort();
    return this.controller.signal;
  }

  get stopped(): boolean {
    return this.session.stopReason !== undefined;
  }

  /** Whether it has been told to end, and only waits for stragglers. */
  get finished(): boolean {
    return this.ending !== undefined && !this.queue.busy && this.session.tasks.size === 0;
  }

  async suite(suite: Suite, options: SuiteRunOptions = {}): Promise<TestResult[]> {
    this.assertOpen();
    activeCollector()?.withdraw(suite);
    this.follow(suite, options);
    const outcome = { results: [] };
    const done = this.queue.add(this.suiteWork(suite, options, outcome));
    this.onWork?.();
    await done;
    return outcome.results;
  }

  task(
    body: (context: HookContext) => unknown,
    options: TaskOptions,
    file?: string,
  ): Promise<boolean> {
    const { kind: phase, name, timeout: limit = 0 } = options;
    this.assertOpen();
    return this.await(runTask(this.session, { phase, name, limit, body, file: file ?? null }));
  }

  load(file: string, load: () => unknown, options: SuiteRunOptions = {}): Promise<boolean> {
    this.assertOpen();
    if (!this.collection) {
      const collection = new Collection(this);
      this.collection = collection;
      this.cleanups.push(() => collection.close());
    }
    return this.await(this.collection.load(file, load, options));
  }

  relay(): Relay {
    return new EventRelay(this.session);
  }

  error(thrown: unknown, file?: string): void {
    const { session } = this;
    session.error(session.describe(thrown, 'run'), file ? session.history.relative(file) : null);
  }

  whenDone(fn: () => void): void {
    this.lastCalls.push(fn);
  }

  stop(reason: string): void {
    this.session.stopReason ??= reason;
  }

  end({ duration }: { duration?: number | undefined } = {}): Promise<RunSummary> {
    this.duration ??= duration;
    this.ending ??= this.finish();
    return this.ending;
  }

  cancel(message: string): void {
    const { session } = this;
    if (session.cancelled || session.ended) return;
    const error = new GunnerError('CANCELLED', message);
    session.cancelled = true;
    session.stopReason = message;
    session.error(session.describe(error, 'run'), null);
    // Clean-up that is under way may finish.
    for (const step of [session.step, ...session.tasks.keys()]) {
      if (step && !['teardown', 'after', 'end'].includes(step.plan.phase))
        step.interrupt(error, 'cancel');
    }
    this.abort(error);
    this.onWork?.();
  }

  abort(reason: unknown): void {
    this.controller?.abort(reason);
  }

  /** Ends the run at once, since the process is ending. */
  closeNow(exitCode: number): void {
    if (this.collection?.startWaiting()) this.queue.finishNow();
    this.conclude();
    this.session.outputs.close();
    // A file that runs itself keeps a failing code of its own choice. A runner's codes are fixed.
    this.release(exitCode !== 0 && !this.collection ? exitCode : 1);
  }

  private assertOpen(): void {
    if (this.session.ended) throw new Error('This run has ended. Start a new one for more work.');
  }

  private await<T>(task: Promise<T>): Promise<T> {
    this.pendingTasks.add(task);
    this.onWork?.();
    return task.finally(() => this.pendingTasks.delete(task));
  }

  private obey(signal: AbortSignal): void {
    const cancel = (): void => this.cancel('The run was cancelled.');
    if (signal.aborted) cancel();
    signal.addEventListener('abort', cancel);
    this.cleanups.push(() => signal.removeEventListener('abort', cancel));
  }

  /** Has tests that are added later run too, under the file that adds them. */
  private follow(suite: Suite, options: SuiteRunOptions): void {
    suite.root.taken();
    if (this.followed.has(suite)) return;
    this.followed.add(suite);
    const follower = (): void => {
      const { collection, session } = this;
      if (session.ended) return;
      if (!collection) void this.suite(suite, options);
      else collection.grown(suite, options);
    };
    suite.root.followers.add(follower);
    this.cleanups.push(() => suite.root.followers.delete(follower));
  }

  private *suiteWork(
    suite: Suite,
    options: SuiteRunOptions,
    outcome: { results: TestResult[] },
  ): Work {
    const { session } = this;
    const { listeners } = suite.root;
    session.begin();
    if (!session.bus.audience.includes(listeners) && !this.suiteListeners.has(listeners)) {
      this.suiteListeners.add(listeners);
      session.bus.emitTo(listeners, 'run:start', this.start);
    }
    const first = session.tally.results.length;
    yield* runRoot(session, suite, options, this.collection?.blocked(options.file));
    outcome.results = session.tally.results.slice(first);
  }

  /** Waits until no more work comes. Returns whether something still holds the event loop. */
  private async outlastWork(): Promise<boolean> {
    const { session, queue, pendingTasks } = this;
    const { exit, linger = exit ? LINGER_BEFORE_EXIT : 0 } = session.options;
    const lingers = linger > 0 && session.standalone && host.detectsIdle;
    for (let held = false; ; ) {
      while (queue.busy || pendingTasks.size > 0)
        await Promise.all([queue.drained(), ...pendingTasks]);
      await nextTurn();
      if (session.lateSteps.size > 0) await nextTurn();
      if (queue.busy || pendingTasks.size > 0) continue;
      if (lingers && !held && !session.cancelled) {
        const work = new Promise<void>(resolve => {
          this.onWork = resolve;
        });
        const how = await this.guard.wait(work, linger);
        if (how === 'done') continue;
        held = how === 'time';
      }
      if (this.collection?.startWaiting()) continue;
      for (const fn of this.lastCalls.splice(0)) callGuarded(this, fn);
      if (!queue.busy) return held;
    }
  }

  private async finish(): Promise<RunSummary> {
    const { session, guard } = this;
    const { bus, outputs, tally, options } = session;
    const held = await this.outlastWork();
    const handles = held ? host.openHandles() : [];
    if (bus.busy) await guard.wait(bus.settled(), LISTENER_PATIENCE);
    this.conclude();

    if (bus.busy && (await guard.wait(bus.settled(), Number.POSITIVE_INFINITY)) === 'idle') {
      session.reporterError('A listener failed', 'The promise that it returned never settled.');
    }
    if (held && options.exit && options.linger) outputs.print('stderr', heldOpenNotice(handles));
    outputs.close();
    await guard.wait(outputs.drained(), Number.POSITIVE_INFINITY);
    this.release(1);
    if (session.standalone && (options.exit || guard.signalCode)) host.exit();
    return { ok: tally.ok, counts: tally.counts, results: tally.results, errors: tally.errors };
  }

  private conclude(): void {
    const { session } = this;
    if (session.ended) return;
    session.begin();
    // A report that fails on its last batch should still turn the other reports red.
    session.outputs.flush();
    finalChecks(session);
    for (const listeners of this.suiteListeners) session.addAudience(listeners);
    session.ended = true;
    const { ok, counts } = session.tally;
    session.bus.emit('run:end', {
      ok,
      counts: { ...counts },
      duration: this.duration ?? since(this.started),
    });
  }

  private release(failureCode: number): void {
    const { session } = this;
    session.closed = true;
    for (const cleanup of this.cleanups.splice(0)) cleanup();
    if (session.standalone && !session.tally.ok) host.fail(this.guard.signalCode ?? failureCode);
  }
}

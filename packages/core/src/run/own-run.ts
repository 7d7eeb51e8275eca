import { checkFiles, checkLoad, checkSuite, checkTask } from '../api/arguments';
import type { FileResult, FileToLoad, RunSummary, TaskOptions } from '../api/run';
import { type CollectingRun, Collection } from '../collect/collection';
import { addCollector, withdraw } from '../collect/collector';
import { runFiles } from '../collect/run-files';
import type { HookContext } from '../define/context';
import { check, checkOptions, rules } from '../define/option-checks';
import type { Follower } from '../define/root';
import type { Suite } from '../define/suite';
import { enter, leave, shareCurrent } from '../engine/current';
import type { EngineOptions } from '../engine/options';
import { Session } from '../engine/session';
import { SuiteQueue } from '../engine/suite-queue';
import { runTask } from '../engine/task';
import { GunnerError } from '../errors/gunner-error';
import { EVENT_FORMAT_VERSION, type EventMap } from '../events/event-map';
import type { Listeners, Subscriptions } from '../events/listeners';
import type { TestResult } from '../events/payloads';
import { host } from '../host';
import { resolved } from '../host/clock';
import { EventRelay, type Relay, type RelaySource } from '../relay/relay';
import type { SuiteRunOptions } from '../select/options';
import { attachReporters } from './attach-reporters';
import { Ending } from './ending';
import { ProcessGuard } from './process-guard';

/** A run with reporters of its own, from `run:start` to the exit code. */
export class OwnRun implements CollectingRun {
  readonly joined = false;
  readonly session: Session;
  readonly ending: Ending;
  /** The listeners of suites, which hear `run:end` though their suite is long over. */
  readonly suiteListeners = new Set<Subscriptions>();
  readonly relays: EventRelay[] = [];
  /** Set once it has loaded a file. */
  collection: Collection | undefined;
  private readonly start: EventMap['run:start'];
  private readonly queue: SuiteQueue;
  /** The suites that it has been given, with the options of their first turn. */
  private readonly followed = new WeakMap<Suite, SuiteRunOptions>();
  private readonly follower: Follower = { grown: suite => this.runAddedTests(suite) };
  private controller: AbortController | undefined;

  constructor(options: EngineOptions, listeners?: Listeners) {
    let failures: unknown[] = [];
    const session = new Session(options, () => {
      session.emit('run:start', this.start);
      for (const failure of failures) session.reporterError('A reporter could not start', failure);
    });
    this.session = session;
    this.start = {
      version: EVENT_FORMAT_VERSION,
      startTime: options.startTime ?? session.startTime,
      shard: options.shard ?? null,
      seed: options.seed ?? null,
    };
    this.queue = new SuiteQueue(session, {
      starting: suite => this.announceTo(suite.root.listeners),
      expected: () => this.collection?.due ?? [],
    });
    const guard = new ProcessGuard(this);
    this.ending = new Ending(this, guard);
    enter(session);
    this.ending.cleanups.push(() => {
      leave(session);
      this.follower.grown = undefined;
    });
    if (session.standalone) this.ending.cleanups.push(host.watch(guard), session.openWork.watch());

    failures = attachReporters(session);
    if (listeners) session.addAudience(listeners);
    // Queued, so that listeners added right after `run()` hear it. Anything sooner sends it first.
    void resolved().then(() => session.begin());
    if (options.signal) this.cancelOn(options.signal);
  }

  get signal(): AbortSignal {
    this.controller ??= new AbortController();
    if (this.session.state.cancelled) this.controller.abort();
    return this.controller.signal;
  }

  get stopped(): boolean {
    return this.session.state.stopReason !== undefined;
  }

  suite(suite: Suite, options: SuiteRunOptions = {}): Promise<TestResult[]> {
    checkSuite(suite, options);
    this.assertOpen();
    withdraw(suite);
    suite.root.markScheduled();
    if (!this.followed.has(suite)) {
      this.followed.set(suite, options);
      suite.root.follow(this.follower);
    }
    const done = this.queue.add(suite, options);
    this.ending.wake();
    return done;
  }

  task(
    body: (context: HookContext) => unknown,
    options: TaskOptions,
    file?: string,
  ): Promise<boolean> {
    checkTask(body, options);
    const { kind: phase, name, timeout: limit = 0 } = options;
    this.assertOpen();
    return this.ending.waitFor(
      runTask(this.session, { phase, name, limit, body, file: file ?? null }),
    );
  }

  load(file: string, load: () => unknown, options: SuiteRunOptions = {}): Promise<boolean> {
    checkLoad(file, load, options);
    const succeeded = ([result]: FileResult[]): boolean => result?.loaded ?? false;
    return this.ending.waitFor(
      runFiles(this.collecting(), [{ ...options, file, load }], succeeded),
    );
  }

  files(files: readonly FileToLoad[]): Promise<FileResult[]> {
    checkFiles(files);
    return this.ending.waitFor(runFiles(this.collecting(), files, results => results));
  }

  relay(source: RelaySource = {}): Relay {
    checkOptions('relay()', source, { worker: rules.count, shard: rules.count });
    const relay = new EventRelay(this.session, source);
    this.relays.push(relay);
    return relay;
  }

  error(thrown: unknown, file?: string): void {
    const { session } = this;
    session.error(session.describe(thrown, 'run'), file ? session.history.relative(file) : null);
  }

  whenDone(fn: () => unknown): void {
    check('The argument of whenDone()', fn, rules.function);
    this.ending.lastCalls.push(fn);
  }

  stop(reason: string): void {
    check('The reason of stop()', reason, rules.text);
    this.session.state.stop(reason);
  }

  end({ duration }: { duration?: number | undefined } = {}): Promise<RunSummary> {
    return this.ending.begin(duration);
  }

  cancel(message: string): void {
    const { session } = this;
    if (session.state.cancelled || session.state.ended) return;
    const error = new GunnerError('CANCELLED', message);
    session.state.cancel(message);
    session.error(session.describe(error, 'run'), null);
    for (const step of [...session.scheduler.openSteps(), ...session.tasks.keys()]) {
      if (!step.isCleanup) step.interrupt(error, 'cancel');
    }
    this.abort(error);
    this.ending.wake();
  }

  abort(reason: unknown): void {
    this.controller?.abort(reason);
  }

  callGuarded(fn: () => unknown, file?: string): void {
    const fail = (thrown: unknown): void => this.error(thrown, file);
    try {
      const returned = fn();
      if (returned instanceof Promise) void this.ending.waitFor(returned.catch(fail));
    } catch (thrown) {
      fail(thrown);
    }
  }

  private collecting(): Collection {
    this.assertOpen();
    if (this.collection) return this.collection;
    this.collection = new Collection(this);
    this.ending.cleanups.push(addCollector(this.collection));
    if (!this.session.standalone) this.ending.cleanups.push(this.session.openWork.watch());
    shareCurrent();
    return this.collection;
  }

  private assertOpen(): void {
    if (this.session.state.ended)
      throw new Error('This run has ended. Start a new one for more work.');
  }

  private cancelOn(signal: AbortSignal): void {
    const cancel = (): void => this.cancel('The run was cancelled.');
    if (signal.aborted) cancel();
    signal.addEventListener('abort', cancel);
    this.ending.cleanups.push(() => signal.removeEventListener('abort', cancel));
  }

  /** Tests that are added to a suite later run too, under the file that adds them. */
  private runAddedTests(suite: Suite): void {
    const options = this.followed.get(suite) ?? {};
    if (this.session.state.ended) return;
    if (this.collection) this.collection.grown(suite, options);
    else void this.suite(suite, options);
  }

  /** Gives `run:start` to the listeners of a suite, which came too late for it. */
  private announceTo(listeners: Listeners): void {
    const { session } = this;
    session.begin();
    if (session.bus.audience.includes(listeners) || this.suiteListeners.has(listeners.ofEnd))
      return;
    this.suiteListeners.add(listeners.ofEnd);
    session.bus.emitTo([listeners], 'run:start', this.start);
  }
}

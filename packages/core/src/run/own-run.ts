import { withdraw } from '../define/collector';
import type { HookContext } from '../define/context';
import { check, rules } from '../define/option-checks';
import type { Suite } from '../define/suite';
import { enter, leave } from '../engine/current';
import { forecast, runRoot } from '../engine/run-root';
import { Session } from '../engine/session';
import type { Work } from '../engine/work';
import { GunnerError } from '../errors/gunner-error';
import { EVENT_FORMAT_VERSION, type EventMap } from '../events/event-map';
import type { Listeners } from '../events/listeners';
import type { TestResult } from '../events/payloads';
import { host } from '../host';
import { isoTime, resolved } from '../host/clock';
import { checkLoad, checkSuite, checkTask } from './arguments';
import { attachReporters } from './attach-reporters';
import { Collection } from './collection';
import { Ending } from './ending';
import { Guard } from './guard';
import type { EngineOptions, Outline, SuiteRunOptions } from './options';
import { EventRelay, type Relay } from './relay';
import type { Run, RunSummary, TaskOptions } from './run';
import { runTask } from './task';

/** A run with reporters of its own, from `run:start` to the exit code. */
export class OwnRun implements Run {
  readonly joined = false;
  readonly session: Session;
  readonly ending: Ending;
  /** The listeners of suites, which hear `run:end` though their suite is long over. */
  readonly suiteListeners = new Set<Listeners>();
  readonly relays: EventRelay[] = [];
  collection: Collection | undefined;
  private readonly start: EventMap['run:start'];
  private readonly followed = new WeakSet<Suite>();
  private readonly queued = new Map<Suite, SuiteRunOptions>();
  private readonly foretold = new WeakSet<Suite>();
  private controller: AbortController | undefined;

  constructor(options: EngineOptions, listeners?: Listeners) {
    const session = new Session(options);
    this.session = session;
    const guard = new Guard(this);
    this.ending = new Ending(this, guard);
    enter(session);
    this.ending.cleanups.push(() => leave(session));
    if (session.standalone) this.ending.cleanups.push(host.watch(guard));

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
    void resolved().then(() => session.begin());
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

  suite(suite: Suite, options: SuiteRunOptions = {}): Promise<TestResult[]> {
    checkSuite(suite, options);
    this.assertOpen();
    withdraw(suite);
    this.follow(suite, options);
    this.queued.set(suite, options);
    const outcome = { results: [] };
    const done = this.session.queue.add(this.suiteWork(suite, options, outcome));
    this.ending.wake();
    return done.then(() => outcome.results);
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
    this.assertOpen();
    checkLoad(file, load, options);
    this.collection ??= new Collection(this);
    return this.ending.waitFor(this.collection.load(file, load, options));
  }

  relay(): Relay {
    const relay = new EventRelay(this.session);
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
    this.session.stopReason ??= reason;
  }

  end({ duration }: { duration?: number | undefined } = {}): Promise<RunSummary> {
    return this.ending.begin(duration);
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
    this.ending.wake();
  }

  abort(reason: unknown): void {
    this.controller?.abort(reason);
  }

  private assertOpen(): void {
    if (this.session.ended) throw new Error('This run has ended. Start a new one for more work.');
  }

  private obey(signal: AbortSignal): void {
    const cancel = (): void => this.cancel('The run was cancelled.');
    if (signal.aborted) cancel();
    signal.addEventListener('abort', cancel);
    this.ending.cleanups.push(() => signal.removeEventListener('abort', cancel));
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
    this.ending.cleanups.push(() => suite.root.followers.delete(follower));
  }

  /** For a supervisor, which keeps the last forecast until a suite turns up that was not in it. */
  private forecastLater(): Outline[] | undefined {
    const later = [...this.queued, ...(this.collection?.due ?? [])];
    if (later.every(([suite]) => this.foretold.has(suite))) return undefined;
    for (const [suite] of later) this.foretold.add(suite);
    return forecast(this.session, later);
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
    this.queued.delete(suite);
    const blocked = this.collection?.blocked(options.file);
    yield* runRoot(session, suite, options, { blocked, later: () => this.forecastLater() });
    outcome.results = session.tally.results.slice(first);
  }
}

import { check, rules } from '../define/option-checks';
import type { Session } from '../engine/session';
import { freshState } from '../engine/state';
import { GunnerError } from '../errors/gunner-error';
import type { StoredEvent } from '../events/event-map';
import type { ErrorData, HookInfo, SuiteInfo, TestInfo } from '../events/payloads';
import { now, rounded, since } from '../host/clock';
import type { Outline } from '../select/plan';

/** Where a relay's events come from. Both numbers count from 1, and are put on the events. */
export interface RelaySource {
  worker?: number | undefined;
  shard?: number | undefined;
}

/** Feeds a run with events from elsewhere, such as a worker process or a stored log. */
export interface Relay {
  /** Passes an event on. The source's own `run:start` and `run:end` are left out. */
  push(event: StoredEvent): void;
  /** Says what the source is about to run, so that `cutOff` can account for the rest. */
  plan(outline: Outline, later?: readonly Outline[]): void;
  /** Says that the source has started a concurrent test whose events it holds back. */
  started(test: TestInfo): void;
  /**
   * The source has died. Fails its running tests with `reason`, or the run if there is none, skips
   * the rest of its plan, and ends what it had started.
   */
  cutOff(reason: string, file?: string | null): void;
}

/** @internal */
export class EventRelay implements Relay {
  private readonly suites: { readonly info: SuiteInfo; readonly firstResult: number }[] = [];
  private readonly tests: { readonly info: TestInfo; attempts: number }[] = [];
  /** Whether the source has said `run:start`, and not yet `run:end`. */
  private running = false;
  private hook: HookInfo | undefined;
  /** When each open suite, test and hook started. */
  private readonly startedAt = new WeakMap<object, number | undefined>();
  private outline: Outline | undefined;
  private later: readonly Outline[] = [];
  /** The ids of what has started since the last plan. */
  private readonly announced = new Set<string>();
  /** By id: when concurrent tests started whose events have not come. */
  private readonly heldBack = new Map<string, number>();

  constructor(
    private readonly session: Session,
    private readonly source: RelaySource,
  ) {}

  push(event: StoredEvent): void {
    check('An event for a relay', event, rules.object);
    const { session } = this;
    const { tally } = session;
    const { worker, shard } = this.source;
    this.follow(event);
    switch (event.type) {
      case 'run:start':
        this.running = true;
        return;
      case 'run:end':
        this.running = false;
        session.history.leftOutByOnly += event.leftOutByOnly ?? 0;
        return;
      case 'suite:start':
        session.emit(event.type, {
          ...payloadOf(event),
          ...(worker && { worker }),
          ...(shard && { shard }),
        });
        return;
      case 'test:start':
        session.emit(event.type, { ...payloadOf(event), ...(worker && { worker }) });
        return;
      case 'test:pass':
        tally.passed({ ...payloadOf(event), state: freshState() });
        return;
      case 'test:fail':
        tally.failed({ ...payloadOf(event), state: freshState() });
        return;
      case 'test:skip':
        tally.notRun('skip', payloadOf(event));
        return;
      case 'test:todo':
        tally.notRun('todo', payloadOf(event));
        return;
      case 'run:error':
        tally.errored(payloadOf(event));
        return;
      case 'log':
        session.logs.relayed(payloadOf(event));
        return;
      case 'hook:start':
      case 'hook:pass':
      case 'hook:fail':
        session.emit(event.type, { ...payloadOf(event), state: freshState() });
        return;
      case 'suite:end': {
        const results = tally.results.slice(this.suites.pop()?.firstResult);
        session.emit(event.type, { ...payloadOf(event), state: freshState(), results });
        return;
      }
      default:
        session.emit(event.type, payloadOf(event));
        return;
    }
  }

  plan(outline: Outline, later = this.later): void {
    this.outline = outline;
    this.later = later.filter(({ suite }) => suite.id !== outline.suite.id);
    this.announced.clear();
  }

  started({ id }: TestInfo): void {
    this.heldBack.set(id, now());
  }

  cutOff(reason: string, file: string | null = null): void {
    const { session, hook } = this;
    const phase = hook?.kind ?? (this.tests.length > 0 ? 'test' : 'run');
    const error = session.describe(new GunnerError('LOST', reason), phase);
    if (hook) this.push({ type: 'hook:fail', hook, duration: this.timeIn(hook), error });
    if (this.tests.length === 0) session.error(error, this.suites.at(-1)?.info.file ?? file);
    this.failOpenTests(error);
    if (this.outline) this.endPlan(this.outline, reason);
    for (const { info } of this.suites.toReversed()) this.endSuite(info);
    for (const outline of this.later) this.endPlan(outline, reason);
    this.outline = undefined;
    this.later = [];
    this.running = false;
  }

  /** The run is ending, so nothing more will come. */
  close(): void {
    if (this.running || this.suites.length > 0 || this.tests.length > 0)
      this.cutOff('The events from another process or a log stopped before their run was over.');
  }

  private follow(event: StoredEvent): void {
    const { type } = event;
    if (type === 'suite:start') this.startedAt.set(event.suite, event.at);
    if (type === 'test:start') this.startedAt.set(event.test, event.at);
    if (type === 'hook:start') this.startedAt.set(event.hook, event.at);
    if (type === 'suite:start') {
      this.suites.push({ info: event.suite, firstResult: this.session.tally.results.length });
      if (this.outline) this.announced.add(event.suite.id);
    } else if (type === 'test:start') {
      this.tests.push({ info: event.test, attempts: 1 });
      this.heldBack.delete(event.test.id);
      if (this.outline) this.announced.add(event.test.id);
    } else if (type === 'test:retry') {
      const test = this.tests.at(-1);
      if (test) test.attempts++;
    } else if (type.startsWith('test:')) this.tests.pop();
    else if (type.startsWith('hook:')) this.hook = type === 'hook:start' ? event.hook : undefined;
  }

  private failOpenTests(error: ErrorData): void {
    for (const { info: test, attempts } of this.tests.toReversed()) {
      this.push({
        type: 'test:fail',
        test,
        duration: this.timeIn(test),
        attempts,
        errors: [error],
      });
    }
  }

  private endPlan({ suite, children }: Outline, reason: string): void {
    if (!this.announced.has(suite.id)) this.push({ type: 'suite:start', suite });
    if (!this.suites.some(open => open.info.id === suite.id)) return;
    for (const child of children) {
      if ('children' in child) this.endPlan(child, reason);
      else if (!this.announced.has(child.id)) {
        this.endUnreported(child, reason);
      }
    }
    // Suites that were added after the plan was made may still be open inside this one.
    for (const { info } of this.suites.toReversed()) {
      this.endSuite(info);
      if (info.id === suite.id) break;
    }
  }

  /** A test of the plan that the source said nothing of, or only that it had started. */
  private endUnreported(test: TestInfo, reason: string): void {
    const started = this.heldBack.get(test.id);
    this.push({ type: 'test:start', test });
    if (started === undefined) this.push({ type: 'test:skip', test, reason });
    else {
      const lost = new GunnerError(
        'LOST',
        `${reason} This test had started, and its result was lost.`,
      );
      const errors = [this.session.describe(lost, 'test')];
      this.push({ type: 'test:fail', test, duration: since(started), attempts: 1, errors });
    }
  }

  /** How long a worker has been in a suite, test or hook. For a stored log, that is not known. */
  private timeIn(info: SuiteInfo | TestInfo | HookInfo): number {
    const at = this.source.worker === undefined ? undefined : this.startedAt.get(info);
    return at === undefined ? 0 : Math.max(rounded(this.session.at(now()) - at), 0);
  }

  private endSuite(suite: SuiteInfo): void {
    this.push({ type: 'suite:end', suite, duration: this.timeIn(suite) });
  }
}

type Payload<Event> = Event extends unknown ? Omit<Event, 'type'> : never;

function payloadOf<Event extends StoredEvent>(event: Event): Payload<Event>;
function payloadOf({ type: _type, ...payload }: StoredEvent): object {
  return payload;
}

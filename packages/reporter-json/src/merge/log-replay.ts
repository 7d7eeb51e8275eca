import type { Relay, Run, StoredEvent, TestStatus } from '@gunner/core';
import type { Entry } from '../read/entries';
import type { EventOf } from '../read/event-fields';
import { LogError } from '../read/log-error';
import { Nesting } from './nesting';
import { nameOf, type OpenLog } from './open-log';
import { Repeats } from './repeats';

/** How many faulty lines of one log are named. */
const NAMED_LINES = 10;
const STATUSES: readonly TestStatus[] = ['pass', 'fail', 'skip', 'todo'];
const ADVICE = 'Use the log as the ndjson reporter wrote it, or run its tests again.';

/** Feeds one log to a run, and fails the run for whatever is wrong with the log. */
export class LogReplay {
  private readonly relay: Relay;
  private readonly nesting: Nesting;
  private readonly repeats: Repeats;
  private readonly seen = new Map<StoredEvent['type'], number>();
  private end: EventOf<'run:end'> | undefined;
  private line = 0;
  private faultyLines = 0;
  private lastFaultyLine = 0;
  private suitesDuration = 0;

  constructor(
    private readonly log: OpenLog,
    private readonly run: Run,
    sources: Map<string, string>,
  ) {
    this.relay = run.relay(log.start?.shard ? { shard: log.start.shard.index } : {});
    this.repeats = new Repeats(log.path, sources);
    this.nesting = new Nesting(
      log.path,
      event => this.repeats.isRepeated(event) || this.relay.push(event),
      what => this.lineFault(what),
    );
  }

  /** Resolves to the duration of the stored run, as far as it is known. */
  async play(): Promise<number> {
    const { log, run } = this;
    try {
      await this.read();
    } catch (thrown) {
      run.error(thrown, log.path);
    }
    if (!log.start) this.fault(`has no run:start, so its shard is not known. ${ADVICE}`);
    this.finish();
    return this.end?.duration ?? this.suitesDuration;
  }

  private async read(): Promise<void> {
    for await (const entries of this.log.entries()) {
      for (const entry of entries) if (this.run.signal.aborted || !this.take(entry)) return;
    }
  }

  /** Returns whether to read on. */
  private take(entry: Entry): boolean {
    const { event } = entry;
    this.line = entry.line;
    if (!event) {
      this.lineFault(entry.damage);
      return true;
    }
    if (this.end || (event.type === 'run:start' && event !== this.log.start)) {
      const message = `${this.log.path}:${this.line} belongs to another run, and the rest of the file is left out. Give each run's log as a file of its own.`;
      this.run.error(new LogError(message), this.log.path);
      return false;
    }
    this.seen.set(event.type, this.count(event.type) + 1);
    if (event.type === 'run:end') this.end = event;
    else this.nesting.push(event);
    if (event.type === 'suite:end' && !this.nesting.inSuite) this.suitesDuration += event.duration;
    return true;
  }

  private finish(): void {
    if (this.end) {
      this.nesting.close();
      this.relay.push(this.end);
      if (this.faultyLines === 0) this.compareWith(this.end);
    } else this.cutOff();
    const unnamed = this.faultyLines - NAMED_LINES;
    if (unnamed > 0) this.fault(`has ${unnamed} more faulty ${unnamed === 1 ? 'line' : 'lines'}.`);
    const repeated = this.repeats.describe();
    if (repeated) this.fault(repeated);
  }

  private cutOff(): void {
    const { log, line, run } = this;
    const reason = run.signal.aborted
      ? `The replay of ${nameOf(log)} was cancelled at line ${line}.`
      : `${nameOf(log)} is cut off after line ${line}: its run was killed, or the file is incomplete. Run its tests again.`;
    // The relay blames a running test alone, but the tests after it are lost too.
    if (this.nesting.inTest && !this.repeats.inside) run.error(new LogError(reason), log.path);
    this.relay.cutOff(reason, log.path);
  }

  /** Whole tests can be lost without a trace in the nesting. */
  private compareWith({ ok, counts }: EventOf<'run:end'>): void {
    const status = STATUSES.find(status => counts[status] !== this.count(`test:${status}`));
    if (status) {
      const found = this.count(`test:${status}`);
      this.fault(
        `has ${found} test:${status}, but its run:end counts ${counts[status]}. ${ADVICE}`,
      );
    } else if (!ok && counts.fail + this.count('run:error') === 0) {
      this.fault(`is of a run that failed, but the cause is not in it. ${ADVICE}`);
    }
  }

  private count(type: StoredEvent['type']): number {
    return this.seen.get(type) ?? 0;
  }

  private lineFault(what: string): void {
    const { log, line } = this;
    if (line === this.lastFaultyLine) return;
    this.lastFaultyLine = line;
    if (++this.faultyLines > NAMED_LINES) return;
    this.run.error(new LogError(`${log.path}:${line} ${what}. ${ADVICE}`), log.path);
  }

  private fault(what: string): void {
    this.run.error(new LogError(`${nameOf(this.log)} ${what}`), this.log.path);
  }
}

import { GunnerError } from '../errors/gunner-error';
import type { Phase, TestInfo } from '../events/payloads';
import { host } from '../host';
import { now } from '../host/clock';
import { type Resource, watchResources } from '../host/resources';
import type { Scope } from './cleanup-scope';
import { originIn } from './current';
import type { Session } from './session';
import type { Step } from './step';

/** Stands in for the limit of code that has none, and bounds the wait for work whose end is unknown. */
export const DEFAULT_WAIT = 5000;

/** A test, or for code outside one, its suite, file or run. */
type Owner = TestInfo | Scope;

const ownerOf = (step: Step): Owner => step.attempt?.info ?? step.scope;

/** A resource with the code that opened it. It holds no step, which would keep the test in memory. */
interface Entry {
  readonly resource: Resource;
  readonly owner: Owner;
  readonly test: TestInfo | undefined;
  readonly phase: Phase;
  readonly file: string | null;
  readonly isTask: boolean;
  /** When the opener's time limit began to count, and how long it is. */
  readonly start: number;
  readonly limit: number;
}

/** Which open work to wait for. */
export interface WorkFilter {
  /** Only that of this file. */
  readonly file?: string | undefined;
  readonly intervals: boolean;
  /** Work that loading a file started. */
  readonly loading: boolean;
}

function openerOf({ test, phase, file }: Entry): string {
  const place = file === null ? '' : ` in ${file}`;
  if (test) return `The test "${[...test.path, test.title].join(' > ')}"${place}`;
  return phase === 'load' ? `Loading ${file}` : `A hook${place}`;
}

/** Real suites leave many timers, so of a file's leaks of one kind, only the first is named. */
function summarize(leaks: ReadonlyMap<string, Entry>): string[] {
  const groups = new Map<string, string[]>();
  for (const [sentence, { resource, file }] of leaks) {
    const key = `${resource.name} ${file}`;
    const group = groups.get(key) ?? [];
    group.push(sentence);
    groups.set(key, group);
  }
  return [...groups.values()].flatMap(group =>
    group.length <= 2 ? group : `${group[0]} So did ${group.length - 1} other tests or hooks.`,
  );
}

/** Until when a resource may still end within its opener's limit. */
function waitEnd(
  { resource, test, start, limit }: Entry,
  { intervals, loading }: WorkFilter,
): number {
  if (resource.ends === 'due')
    return resource.dueAt() <= start + limit ? Number.POSITIVE_INFINITY : 0;
  // A connection or child process that a Start hook opens is meant to stay, and has no end to wait for.
  if (!test && !loading) return 0;
  const end = start + Math.min(limit, DEFAULT_WAIT);
  if (resource.ends === 'repeats') return intervals && resource.dueAt() <= end ? end : 0;
  return resource.ends === 'unknown' ? end : 0;
}

/** Knows which test or hook opened each timer, socket, server and child process that is still open. */
export class OpenWork {
  private entries: Entry[] = [];
  private paused = false;
  private pruneAt = 256;

  constructor(private readonly session: Session) {}

  /** Returns the function that stops watching. */
  watch(): () => void {
    return watchResources(resource => this.opened(resource));
  }

  /** Whether work is under way that can end within the time limit of the test that started it. */
  canEnd(filter: WorkFilter): boolean {
    const time = now();
    return this.open(filter.file).some(
      entry =>
        (!entry.isTask || (filter.loading && entry.phase === 'load')) &&
        time < Math.min(waitEnd(entry, filter), entry.start + entry.limit + DEFAULT_WAIT),
    );
  }

  /** Calls `start`, whose timer is the engine's own though a test's code may be on the stack. */
  unwatched<T>(start: () => T): T {
    this.paused = true;
    const started = start();
    this.paused = false;
    return started;
  }

  /** The names of what a step could be waiting on. Nothing, if that cannot be known. */
  openedBy(step: Step): string[] | undefined {
    if (!this.session.standalone || !host.detectsIdle) return undefined;
    const own = this.open().filter(
      ({ owner, resource }) => owner === ownerOf(step) && resource.ends !== 'never',
    );
    return [...new Set(own.map(entry => entry.resource.name))];
  }

  /** Says who left what open, in one file or in all, and forgets it. With `failOnLeaks`, each fails the run. */
  takeLeaks(file?: string): string[] {
    const { session } = this;
    const leaks = new Map(
      this.open(file).map(entry => [`${openerOf(entry)} left ${entry.resource.name} open.`, entry]),
    );
    this.entries = this.entries.filter(entry => file !== undefined && entry.file !== file);
    if (session.options.failOnLeaks) {
      for (const [sentence, entry] of leaks) {
        const error = new GunnerError(
          'LEAK',
          `${sentence} Close it, or await the work that it is for.`,
        );
        session.error(session.describe(error, 'run'), entry.file, entry.test);
      }
    }
    return summarize(leaks);
  }

  /** Lets go of what has been closed. */
  prune(): void {
    this.entries = this.entries.filter(entry => entry.resource.isOpen());
    this.pruneAt = Math.max(this.entries.length * 2, 256);
  }

  private open(file?: string): Entry[] {
    this.prune();
    return file === undefined ? this.entries : this.entries.filter(entry => entry.file === file);
  }

  private opened(resource: Resource): void {
    const step = this.paused ? undefined : originIn(this.session);
    if (!step || step.plan.phase === 'reporter') return;
    const { phase, file, isTask = false } = step.plan;
    const hasLimit = step.limit > 0 && Number.isFinite(step.limit);
    // Code without a limit may run for long, so its time counts from the last moment it was running.
    const start = hasLimit ? step.limitStart : step.open ? now() : step.endTime;
    const limit = hasLimit ? step.limit : DEFAULT_WAIT;
    if (this.entries.length >= this.pruneAt) this.prune();
    const test = step.attempt?.info;
    this.entries.push({ resource, owner: ownerOf(step), test, phase, file, isTask, start, limit });
  }
}

import type { EventMap, EventName } from '../events/event-map';
import type { TestResult } from '../events/payloads';
import type { Bus } from './bus';

/**
 * A stretch of a run's events that reaches listeners in one piece. Each concurrent test or suite
 * has its own. The oldest that is open passes its events on at once, and the others hold theirs
 * back until it is their turn, so listeners hear the run as if one test followed another.
 */
export class Section {
  /** Its own results and those of its closed sections, in the order of the events. */
  readonly results: TestResult[] = [];
  /** Inner sections whose events are not all passed on, and own events that come after them. */
  private readonly held: (Section | (() => void))[] = [];
  /** Inner sections whose results are not yet in `results`. */
  private readonly unmerged: Section[] = [];
  private hasTurn: boolean;
  private closed = false;

  constructor(
    private readonly bus: Pick<Bus, 'emit'>,
    private readonly parent?: Section,
  ) {
    this.hasTurn = !parent?.holdsBack;
  }

  /** Whether an event would have to wait. */
  get holdsBack(): boolean {
    return !this.hasTurn || this.held.length > 0;
  }

  emit<Name extends EventName>(type: Name, payload: EventMap[Name]): void {
    if (this.holdsBack) this.hold(type, payload);
    else this.bus.emit(type, payload);
  }

  /** Starts a section inside this one, after all that this one has so far. */
  open(): Section {
    const inner = new Section(this.bus, this);
    this.held.push(inner);
    this.unmerged.push(inner);
    return inner;
  }

  close(): void {
    this.closed = true;
    this.parent?.mergeResults();
    if (this.hasTurn) this.parent?.passOn();
  }

  private hold<Name extends EventName>(type: Name, payload: EventMap[Name]): void {
    this.held.push(() => this.bus.emit(type, payload));
  }

  private mergeResults(): void {
    for (let inner = this.unmerged[0]; inner?.closed; inner = this.unmerged[0]) {
      this.unmerged.shift();
      for (const result of inner.results) this.results.push(result);
    }
  }

  /** Emits what is held, as far as the first section that is still open. */
  private passOn(): void {
    const { held } = this;
    for (let next = held[0]; next; next = held[0]) {
      if (typeof next === 'function') {
        held.shift();
        next();
        continue;
      }
      next.hasTurn = true;
      next.passOn();
      if (!next.closed) return;
      // A listener that ends the process has come through here meanwhile.
      if (held[0] === next) held.shift();
    }
  }
}

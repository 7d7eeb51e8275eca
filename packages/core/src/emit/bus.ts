import type { EventMap, EventName } from '../events/event-map';
import type { AnyListener, Listeners, Subscriptions } from '../events/listeners';
import { resolved } from '../host/clock';

/** Delivers a run's events in order, and stands between the run and each listener. */
export class Bus {
  /** Who hears events now: the reporters, and the listeners of suites that are being run. */
  audience: readonly Listeners[] = [];
  /** Whether a listener is on the call stack. */
  delivering = false;

  private readonly backlog: [EventName, object][] = [];
  private readonly failed = new Set<unknown>();
  private readonly promises = new Set<Promise<void>>();

  constructor(private readonly onFailure: (thrown: unknown, type: EventName) => void) {}

  emit<Name extends EventName>(type: Name, payload: EventMap[Name]): void {
    // An event that a listener causes waits its turn, so that all listeners see the same order.
    if (this.delivering) {
      this.backlog.push([type, payload]);
      return;
    }
    this.delivering = true;
    this.deliver(type, payload, this.audience);
    this.deliverBacklog();
  }

  /** Emits for another audience than the present one. It is not for a listener to call. */
  emitTo<Name extends EventName>(
    audience: readonly Subscriptions[],
    type: Name,
    payload: EventMap[Name],
  ): void {
    this.delivering = true;
    this.deliver(type, payload, audience);
    this.deliverBacklog();
  }

  /** Whether a promise that a listener returned is still open. */
  get busy(): boolean {
    return this.promises.size > 0;
  }

  async settled(): Promise<void> {
    for (const promise of this.promises) await promise;
  }

  private deliverBacklog(): void {
    while (this.backlog.length > 0) {
      for (const [type, payload] of this.backlog.splice(0))
        this.deliver(type, payload, this.audience);
    }
    this.delivering = false;
  }

  private deliver(type: EventName, payload: object, audience: readonly Subscriptions[]): void {
    for (let index = 0; index < audience.length; index++) {
      const byName = audience[index]?.byName;
      if (byName?.[type]) this.callAll(byName[type], type, payload, false);
      if (byName?.['*']) this.callAll(byName['*'], type, payload, true);
    }
  }

  private callAll(
    listeners: readonly AnyListener[],
    type: EventName,
    payload: object,
    wildcard: boolean,
  ): void {
    for (let index = 0; index < listeners.length; index++) {
      const listener = listeners[index];
      try {
        const returned = wildcard ? listener?.(type, payload) : listener?.(payload);
        if (typeof returned === 'object' && returned !== null && 'then' in returned) {
          this.await(returned, listener, type);
        }
      } catch (thrown) {
        this.fail(thrown, listener, type);
      }
    }
  }

  await(returned: unknown, listener: unknown, type: EventName): void {
    const promise: Promise<void> = resolved(returned)
      .catch(thrown => this.fail(thrown, listener, type))
      .then(() => void this.promises.delete(promise));
    this.promises.add(promise);
  }

  /** Once for each listener: one that fails on every event would also fail on its own failure. */
  private fail(thrown: unknown, listener: unknown, type: EventName): void {
    if (this.failed.has(listener)) return;
    this.failed.add(listener);
    this.onFailure(thrown, type);
  }
}

import mitt from 'mitt';
import type { EventMap, EventName, RunEvents } from './event-map';

export type AnyListener = (...args: unknown[]) => unknown;

const NAMES: Record<EventName | '*', true> = {
  '*': true,
  'run:start': true,
  'suite:start': true,
  'hook:start': true,
  'hook:pass': true,
  'hook:fail': true,
  'test:start': true,
  'test:retry': true,
  'test:pass': true,
  'test:fail': true,
  'test:skip': true,
  'test:todo': true,
  assertion: true,
  log: true,
  'run:error': true,
  'suite:end': true,
  'run:end': true,
};

/** Who listens for which event. The bus calls them itself, so that it can guard each one. */
export interface Subscriptions {
  /** Each list is replaced when it changes, so one that is being called stays as it was. */
  readonly byName: Readonly<Partial<Record<EventName | '*', readonly AnyListener[]>>>;
}

/** Subscriptions, with the way to change them. */
export interface Listeners extends Subscriptions {
  readonly events: RunEvents;
  /** Only those that hear `run:end`. A run keeps these to its end, and lets the others go. */
  readonly ofEnd: Subscriptions;
}

export function createListeners(): Listeners {
  const { all, on, off } = mitt<EventMap>();
  const byName: Partial<Record<EventName | '*', AnyListener[]>> = {};
  const ofEnd: { byName: typeof byName } = { byName: {} };
  function change(how: typeof on | typeof off, type: EventName | '*', listener: unknown): void {
    if (!Object.hasOwn(NAMES, type)) {
      const known = Object.keys(NAMES).join(', ');
      throw new TypeError(`There is no event "${String(type)}". The events are: ${known}.`);
    }
    Reflect.apply(how, undefined, [type, listener]);
    byName[type] = Reflect.apply(Array.prototype.slice, all.get(type) ?? [], []);
    if (type === 'run:end' || type === '*') ofEnd.byName[type] = byName[type] ?? [];
  }
  const events: RunEvents = {
    on(type: EventName | '*', listener: unknown) {
      if (typeof listener !== 'function') {
        throw new TypeError(`on('${type}', listener) needs a function as its listener.`);
      }
      change(on, type, listener);
    },
    off: (type: EventName | '*', listener?: unknown) => change(off, type, listener),
  };
  return { events, byName, ofEnd };
}

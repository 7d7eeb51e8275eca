import mitt from 'mitt';
import type { EventMap, EventName, RunEvents } from './event-map';

type AnyListener = (...args: never[]) => unknown;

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

/** A set of subscriptions. The bus calls them itself, so that it can guard each one. */
export interface Listeners {
  readonly events: RunEvents;
  readonly byName: ReadonlyMap<string, readonly AnyListener[]>;
}

export function createListeners(): Listeners {
  const { all, on, off } = mitt<EventMap>();
  const events: RunEvents = {
    on(type: EventName | '*', listener: AnyListener) {
      if (!Object.hasOwn(NAMES, type)) {
        const known = Object.keys(NAMES).join(', ');
        throw new TypeError(`There is no event "${String(type)}". The events are: ${known}.`);
      }
      if (typeof listener !== 'function') {
        throw new TypeError(`on('${type}', listener) needs a function as its listener.`);
      }
      Reflect.apply(on, undefined, [type, listener]);
    },
    off(type: EventName | '*', listener?: AnyListener) {
      Reflect.apply(off, undefined, [type, listener]);
    },
  };
  return { events, byName: all };
}

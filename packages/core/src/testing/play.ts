import type {
  EventName,
  Reporter,
  ReporterContext,
  RunEvents,
  StoredEvent,
  TestResult,
} from '@gunner/core';
import { CWD } from './errors';
import type { RecordedRun } from './recording';

/** The surroundings that `play` gives a reporter. The environment has no say in them. */
export interface PlayOptions {
  /** Whether the output takes colours. It does not by default. */
  color?: boolean | undefined;
  /** Makes the output a terminal of this width. */
  columns?: number | undefined;
  /** Whether stack traces were asked for. */
  trace?: boolean | undefined;
}

type AnyListener = (...args: never[]) => unknown;

const STATUSES = {
  'test:pass': 'pass',
  'test:fail': 'fail',
  'test:skip': 'skip',
  'test:todo': 'todo',
} as const;

function subscriptions(byName: Map<string, readonly AnyListener[]>): RunEvents {
  return {
    on(type: EventName | '*', listener: AnyListener) {
      byName.set(type, [...(byName.get(type) ?? []), listener]);
    },
    off(type: EventName | '*', listener?: AnyListener) {
      const known = byName.get(type) ?? [];
      byName.set(type, listener ? known.filter(other => other !== listener) : []);
    },
  };
}

/** Gives each event back what it lost when it was stored: `state`, and a suite's `results`. */
function* revive(events: readonly StoredEvent[]): Generator<[EventName, object]> {
  const results: TestResult[] = [];
  const firstResults: number[] = [];
  for (const stored of events) {
    // Copied, so that a reporter which changes a payload spoils no later test.
    const event = structuredClone(stored);
    const { type, ...payload } = event;
    const state = { '@start': {}, '@every': {}, '@this': {} };
    switch (event.type) {
      case 'test:pass':
      case 'test:fail':
      case 'test:skip':
      case 'test:todo': {
        const { id, title, path, file } = event.test;
        const ran = 'attempts' in event;
        const { duration, attempts, errors } = ran
          ? event
          : { duration: 0, attempts: 0, errors: [] };
        const status = STATUSES[event.type];
        results.push({ id, title, path, file, status, duration, attempts, errors });
        yield [type, ran ? { ...payload, state } : payload];
        break;
      }
      case 'suite:start':
        firstResults.push(results.length);
        yield [type, payload];
        break;
      case 'suite:end':
        yield [type, { ...payload, state, results: results.slice(firstResults.pop()) }];
        break;
      case 'hook:start':
      case 'hook:pass':
      case 'hook:fail': {
        const atEnd = event.hook.kind === 'end' && {
          '@results': results.slice(firstResults.at(-1)),
        };
        yield [type, { ...payload, state: { ...state, ...atEnd } }];
        break;
      }
      default:
        yield [type, payload];
    }
  }
}

/**
 * Plays a run into a reporter, and resolves to all that it wrote to the outputs it opened. No file
 * or stream is touched. Rejects when the reporter or one of its listeners throws or rejects.
 */
export async function play(
  run: RecordedRun,
  reporter: Reporter,
  { color = false, columns, trace = false }: PlayOptions = {},
): Promise<string> {
  if (!Array.isArray(run?.events) || typeof reporter !== 'function') {
    throw new TypeError('play needs a run and a reporter, as in play(runs.failures, junit()).');
  }
  let written = '';
  const write = (text: string): void => {
    written += text;
  };
  const sources = new Map(Object.entries(run.sources ?? {}));
  const context: ReporterContext = {
    trace,
    cwd: CWD,
    open: () => ({ write, color, columns }),
    readSource: file => sources.get(file)?.split(/\r?\n/),
  };

  const byName = new Map<string, readonly AnyListener[]>();
  const returned: unknown[] = [reporter(subscriptions(byName), context)];
  if (typeof returned[0] === 'function') {
    const name = reporter.name || 'factory';
    throw new TypeError(`"${name}" makes a reporter, but is not one. Pass ${name}(), not ${name}.`);
  }
  const call = (name: string, args: unknown[]): void => {
    for (const listener of byName.get(name) ?? []) {
      try {
        const value: unknown = Reflect.apply(listener, undefined, args);
        if (value) returned.push(value);
      } catch (thrown) {
        // As in a real run, the events go on to `run:end`, where reporters release what they hold.
        returned.push(Promise.reject(thrown));
      }
    }
  };
  for (const [type, payload] of revive(run.events)) {
    call(type, [payload]);
    call('*', [type, payload]);
  }
  await Promise.all(returned);
  return written;
}

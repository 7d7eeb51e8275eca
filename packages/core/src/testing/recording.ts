import {
  type ErrorData,
  EVENT_FORMAT_VERSION,
  type EventMap,
  type HookKind,
  type StoredEvent,
  type SuiteInfo,
  type TestInfo,
} from '@gunner/core';

/** A run as data, for `play`. */
export interface RecordedRun {
  /** From `run:start` to `run:end`, in the form of an event log's lines. */
  readonly events: readonly StoredEvent[];
  /** The text that `readSource` finds, by file name. */
  readonly sources?: Readonly<Record<string, string>> | undefined;
}

/** Where in the run a part stands. */
interface Place {
  readonly ids: Set<string>;
  readonly path: readonly string[];
  readonly suite?: SuiteInfo;
  readonly test?: TestInfo;
}

type Part = (place: Place) => StoredEvent[];

interface Ending {
  readonly duration?: number;
  readonly tags?: readonly string[];
  readonly errors?: readonly ErrorData[];
  readonly expectedFailure?: ErrorData;
  readonly skip?: string | null;
  readonly todo?: string | null;
}

function unique(id: string, { ids }: Place): string {
  let free = id;
  for (let use = 2; ids.has(free); use++) free = `${id}#${use}`;
  ids.add(free);
  return free;
}

function timeOfTests(events: readonly StoredEvent[]): number {
  let sum = 0;
  for (const event of events) {
    if (event.type !== 'test:pass' && event.type !== 'test:fail') continue;
    if (event.test.parent === null) sum += event.duration;
  }
  return sum;
}

function outcome(test: TestInfo, ending: Ending, attempts: number): StoredEvent {
  const { duration = 2, errors, expectedFailure, skip, todo } = ending;
  if (skip !== undefined) return { type: 'test:skip', test, reason: skip };
  if (todo !== undefined) return { type: 'test:todo', test, reason: todo };
  if (errors) return { type: 'test:fail', test, duration, attempts, errors };
  const expected = expectedFailure && { expectedFailure };
  return { type: 'test:pass', test, duration, attempts, errors: [], ...expected };
}

export function suite(title: string, ownFile: string | null, ...parts: Part[]): Part {
  return place => {
    const { path, suite: outer } = place;
    const file = ownFile ?? outer?.file ?? null;
    const id = unique(`${outer?.id ?? file ?? ''}>${title}`, place);
    const suite = { id, title, path, file, parent: outer?.id ?? null };
    const inner = { ...place, suite, path: title ? [...path, title] : path };
    const inside = parts.flatMap(part => part(inner));
    const duration = timeOfTests(inside) + 1;
    return [{ type: 'suite:start', suite }, ...inside, { type: 'suite:end', suite, duration }];
  };
}

export function test(title: string, ending: Ending = {}, ...parts: Part[]): Part {
  return place => {
    const { path, suite, test: outer } = place;
    const test: TestInfo = {
      id: unique(`${(outer ?? suite)?.id}|${title}`, place),
      title,
      path,
      file: suite?.file ?? null,
      suite: suite?.id ?? '',
      parent: outer?.id ?? null,
      tags: ending.tags ?? [],
    };
    const inside = parts.flatMap(part => part({ ...place, test, path: [...path, title] }));
    const retries = inside.filter(event => event.type === 'test:retry' && event.test === test);
    return [{ type: 'test:start', test }, ...inside, outcome(test, ending, retries.length + 1)];
  };
}

export function hook(kind: HookKind, label: string | null, error?: ErrorData): Part {
  return ({ suite, test }) => {
    const hook = { kind, label, suite: suite?.id ?? '', test: test?.id ?? null };
    return [
      { type: 'hook:start', hook },
      error
        ? { type: 'hook:fail', hook, duration: 0.5, error }
        : { type: 'hook:pass', hook, duration: 0.5 },
    ];
  };
}

export function retry(attempt: number, ...errors: ErrorData[]): Part {
  return ({ test }) => (test ? [{ type: 'test:retry', test, attempt, errors }] : []);
}

export function assertion(name: string, operator: string, error?: ErrorData): Part {
  return ({ test }) =>
    test ? [{ type: 'assertion', test, ok: !error, name, operator, ...(error && { error }) }] : [];
}

export function log(stream: EventMap['log']['stream'], text: string): Part {
  return ({ test }) => [{ type: 'log', stream, text, ...(test && { test }) }];
}

export function runError(error: ErrorData, file: string | null): Part {
  return () => [{ type: 'run:error', error, file }];
}

/** Puts the parts between `run:start` and `run:end`. */
export function record(
  parts: readonly Part[],
  { shard = null, seed = null }: Partial<EventMap['run:start']> = {},
): RecordedRun {
  const place = { ids: new Set<string>(), path: [] };
  const inside = parts.flatMap(part => part(place));
  const count = (type: StoredEvent['type']): number =>
    inside.filter(event => event.type === type).length;
  const counts = {
    pass: count('test:pass'),
    fail: count('test:fail'),
    skip: count('test:skip'),
    todo: count('test:todo'),
  };
  const ok = counts.fail + count('run:error') === 0;
  const startTime = '2025-01-15T09:30:00.000Z';
  return {
    events: [
      { type: 'run:start', version: EVENT_FORMAT_VERSION, startTime, shard, seed },
      ...inside,
      { type: 'run:end', ok, counts, duration: timeOfTests(inside) + 10 },
    ],
  };
}

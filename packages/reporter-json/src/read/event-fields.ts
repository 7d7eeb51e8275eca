import type {
  Attachment,
  Counts,
  ErrorData,
  EventName,
  HookInfo,
  Shard,
  SourceLocation,
  StoredEvent,
  SuiteInfo,
  TestInfo,
} from '@gunner/core';
import {
  type Fields,
  type Guard,
  isCount,
  isFlag,
  isText,
  listOf,
  mapOf,
  nullable,
  oneOf,
  optional,
  recordOf,
} from './guards';

/** A stored event of one type. */
export type EventOf<Name extends EventName> = Extract<StoredEvent, { type: Name }>;

/** Over thirty years. Sums of durations must stay within what a Date can hold. */
const LONGEST_DURATION = 1e12;
// Taken at import, before a test can fake it.
const { parse: parseTime } = Date;

const duration = (value: unknown): value is number =>
  typeof value === 'number' && value >= 0 && value <= LONGEST_DURATION;
const isTime = (value: unknown): value is string =>
  isText(value) && /^\d{4}-\d\d-\d\dT/.test(value) && !Number.isNaN(parseTime(value));
/** The last moment that a Date can hold. */
const LATEST_MOMENT = 8.64e15;
const moment = (value: unknown): value is number =>
  typeof value === 'number' && value >= 0 && value <= LATEST_MOMENT;
const texts = listOf(isText);
const textOrNull = nullable(isText);
const at = optional(moment);
const location = optional(
  recordOf<SourceLocation>({ file: isText, line: isCount, column: isCount }),
);
const attachments = optional(
  listOf(
    recordOf<Attachment>({
      name: isText,
      type: isText,
      path: optional(isText),
      body: optional(isText),
      encoding: optional(oneOf('base64')),
    }),
  ),
);

const error: Guard<ErrorData> = value => errorFields(value);
const errorFields = recordOf<Omit<ErrorData, 'thrown'>>({
  name: isText,
  message: isText,
  phase: oneOf(
    'load',
    'start',
    'before',
    'test',
    'teardown',
    'after',
    'end',
    'uncaught',
    'reporter',
    'run',
  ),
  code: optional(isText),
  stack: optional(isText),
  location,
  testLocation: location,
  properties: optional(mapOf(isText)),
  actual: optional(isText),
  expected: optional(isText),
  cause: optional(error),
  errors: optional(listOf(error)),
});

const named = { id: isText, title: isText, path: texts, file: textOrNull, parent: textOrNull };
const suite = recordOf<SuiteInfo>(named);
const test = recordOf<TestInfo>({ ...named, suite: isText, tags: texts });
const hook = recordOf<HookInfo>({
  kind: oneOf('start', 'before', 'after', 'end'),
  label: textOrNull,
  suite: isText,
  test: textOrNull,
});
const shardFields = recordOf<Shard>({ index: isCount, total: isCount, split: isText });
const shard = (value: unknown): value is Shard =>
  shardFields(value) && value.index >= 1 && value.index <= value.total;
const counts = recordOf<Counts>({ pass: isCount, fail: isCount, skip: isCount, todo: isCount });

/** Version 1 of the log: what each type of event must carry. */
export const EVENT_FIELDS: { readonly [Name in EventName]: Fields<Omit<EventOf<Name>, 'type'>> } = {
  'run:start': {
    version: (value): value is number => value === 1,
    startTime: isTime,
    shard: nullable(shard),
    seed: nullable(isCount),
  },
  'suite:start': {
    suite,
    at,
    worker: optional(isCount),
    shard: optional(isCount),
    load: optional(recordOf<{ at: number; duration: number }>({ at: moment, duration })),
  },
  'hook:start': { hook, at },
  'hook:pass': { hook, duration },
  'hook:fail': { hook, duration, error },
  'test:start': { test, at, worker: optional(isCount), location },
  'test:retry': { test, attempt: isCount, errors: listOf(error), attachments },
  'test:pass': {
    test,
    duration,
    attempts: isCount,
    errors: listOf(error),
    expectedFailure: optional(error),
    attachments,
  },
  'test:fail': { test, duration, attempts: isCount, errors: listOf(error, 1), attachments },
  'test:skip': { test, reason: textOrNull, attachments },
  'test:todo': { test, reason: textOrNull, attachments },
  assertion: {
    test,
    ok: isFlag,
    name: isText,
    operator: isText,
    directive: optional(oneOf('skip', 'todo')),
    error: optional(error),
  },
  log: { stream: oneOf('stdout', 'stderr', 'comment'), text: isText, test: optional(test) },
  'run:error': { error, file: textOrNull, test: optional(test) },
  'suite:end': { suite, duration },
  'run:end': { ok: isFlag, counts, duration, leftOutByOnly: optional(isCount) },
};

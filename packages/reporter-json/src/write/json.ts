import {
  type Attachment,
  type Counts,
  checkReporterOptions,
  type ErrorData,
  type EventMap,
  type Reporter,
  type ReporterOptions,
  type SourceLocation,
  type TestResult,
  type TestStatus,
  type Writer,
} from '@gunner/core';
import { toJson } from './to-json';

/** A test's result, with what else its events said of it. */
interface ReportedTest extends TestResult {
  /** Where it is defined. */
  readonly location?: SourceLocation | undefined;
  /** Those of its last attempt. */
  readonly attachments?: readonly Attachment[] | undefined;
}

/** The document that `json()` writes. */
export interface JsonReport {
  /** The version of this format. Fields may be added without a new one. */
  readonly version: 1;
  readonly ok: boolean;
  readonly counts: Counts;
  /** Milliseconds. */
  readonly duration: number;
  /** How many tests `only` left out, if any. */
  readonly leftOutByOnly?: number;
  /** The results, in the order that the tests ended. */
  readonly tests: readonly ReportedTest[];
  /** The errors that belong to no test, each with the test file it came from, if known. */
  readonly errors: readonly (ErrorData & { readonly file: string | null })[];
}

const NOT_RUN = { duration: 0, attempts: 0, errors: [] };

function resultOf(
  status: TestStatus,
  outcome: EventMap[`test:${TestStatus}`],
  start: EventMap['test:start'] | undefined,
): ReportedTest {
  const { id, title, path, file } = outcome.test;
  const { duration, attempts, errors } = 'attempts' in outcome ? outcome : NOT_RUN;
  const location = start?.location;
  const { attachments } = outcome;
  return {
    id,
    title,
    path,
    file,
    status,
    duration,
    attempts,
    errors,
    location,
    attachments,
  };
}

/** An item a line and a write, since the whole list may be too long for one string. */
function writeList(writer: Writer, name: string, items: readonly object[]): void {
  writer.write(`,\n  "${name}": [`);
  let separator = '\n    ';
  for (const item of items) {
    writer.write(separator + toJson(item));
    separator = ',\n    ';
  }
  writer.write(items.length > 0 ? '\n  ]' : ']');
}

/** Writes one JSON document when the run ends: `{ version, ok, counts, duration, tests, errors }`. */
export function json(options: ReporterOptions = {}): Reporter {
  checkReporterOptions('json', options);
  const { output } = options;

  return (events, context) => {
    const writer = context.open(output);
    const tests: ReportedTest[] = [];
    const errors: JsonReport['errors'][number][] = [];
    const open: EventMap['test:start'][] = [];

    events.on('test:start', start => open.push(start));
    for (const status of ['pass', 'fail', 'skip', 'todo'] as const) {
      events.on(`test:${status}`, outcome => tests.push(resultOf(status, outcome, open.pop())));
    }
    events.on('run:error', ({ error, file }) => errors.push({ ...error, file }));
    events.on('run:end', ({ ok, counts, duration, leftOutByOnly }) => {
      writer.write(`{\n  "version": 1,\n  "ok": ${ok},\n  "counts": ${toJson(counts)},\n`);
      writer.write(`  "duration": ${duration}`);
      if (leftOutByOnly) writer.write(`,\n  "leftOutByOnly": ${leftOutByOnly}`);
      writeList(writer, 'tests', tests);
      writeList(writer, 'errors', errors);
      writer.write('\n}\n');
    });
  };
}

import {
  type Counts,
  checkReporterOptions,
  type ErrorData,
  type Reporter,
  type ReporterOptions,
  type TestInfo,
  type TestResult,
  type TestStatus,
  type Writer,
} from '@gunner/core';
import { toJson } from './to-json';

/** The document that `json()` writes. */
export interface JsonReport {
  /** The version of this format. Fields may be added without a new one. */
  readonly version: 1;
  readonly ok: boolean;
  readonly counts: Counts;
  /** Milliseconds. */
  readonly duration: number;
  /** The results, in the order that the tests ended. */
  readonly tests: readonly TestResult[];
  /** The errors that belong to no test, each with the test file it came from, if known. */
  readonly errors: readonly (ErrorData & { readonly file: string | null })[];
}

const NO_ERRORS: readonly ErrorData[] = [];

function resultOf(
  { id, title, path, file }: TestInfo,
  status: TestStatus,
  { duration, attempts, errors } = { duration: 0, attempts: 0, errors: NO_ERRORS },
): TestResult {
  return { id, title, path, file, status, duration, attempts, errors };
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
    const tests: TestResult[] = [];
    const errors: JsonReport['errors'][number][] = [];

    events.on('test:pass', outcome => tests.push(resultOf(outcome.test, 'pass', outcome)));
    events.on('test:fail', outcome => tests.push(resultOf(outcome.test, 'fail', outcome)));
    events.on('test:skip', ({ test }) => tests.push(resultOf(test, 'skip')));
    events.on('test:todo', ({ test }) => tests.push(resultOf(test, 'todo')));
    events.on('run:error', ({ error, file }) => errors.push({ ...error, file }));
    events.on('run:end', ({ ok, counts, duration }) => {
      writer.write(`{\n  "version": 1,\n  "ok": ${ok},\n  "counts": ${toJson(counts)},\n`);
      writer.write(`  "duration": ${duration}`);
      writeList(writer, 'tests', tests);
      writeList(writer, 'errors', errors);
      writer.write('\n}\n');
    });
  };
}

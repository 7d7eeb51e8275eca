import {
  type Attachment,
  checkReporterOptions,
  type ErrorData,
  type Reporter,
  type ReporterOptions,
  type TestResult,
} from '@gunner/core';
import { toJson } from './to-json';

/** `suite:end` repeats its tests' results only up to these. A replay rebuilds them. */
const RESULTS_LIMIT = { count: 1000, characters: 1_000_000 };
/** Characters of one event's errors. With the one that crosses it, the line can still be read back. */
const ERRORS_LIMIT = 16_000_000;
/** Characters of one event's attachments, for the same reason. */
const ATTACHMENTS_LIMIT = 40_000_000;

/** How many of the first items start within `limit` characters of JSON. */
function countWithin(items: readonly object[], limit: number): number {
  let length = 0;
  const last = items.findIndex(item => (length += toJson(item).length) > limit);
  return last < 0 ? items.length : last + 1;
}

function keptResults(results: readonly TestResult[]): readonly TestResult[] | undefined {
  if (results.length > RESULTS_LIMIT.count) return undefined;
  let length = 0;
  for (const { errors } of results) {
    for (const error of errors) {
      length += toJson(error).length;
      if (length > RESULTS_LIMIT.characters) return undefined;
    }
  }
  return results;
}

function keptErrors(errors: readonly ErrorData[]): readonly ErrorData[] {
  const count = errors.length > 1 ? countWithin(errors, ERRORS_LIMIT) : errors.length;
  const firstCut = errors[count];
  if (!firstCut) return errors;
  const message = `… and ${errors.length - count} more, which are cut from the log`;
  return [...errors.slice(0, count), { name: 'Error', message, phase: firstCut.phase }];
}

function keptAttachments(attachments: readonly Attachment[]): Attachment[] {
  let room = ATTACHMENTS_LIMIT;
  return attachments.map(attachment => {
    const { length } = toJson(attachment);
    if (length > room) {
      const body = 'This attachment is too large for the event log. Attach it by its path.';
      return { name: attachment.name, type: 'text/plain', body };
    }
    room -= length;
    return attachment;
  });
}

/** Writes each event as a line of JSON, as the run goes. `replay` reads such a log back. */
export function ndjson(options: ReporterOptions = {}): Reporter {
  checkReporterOptions('ndjson', options);
  const { output } = options;

  return (events, context) => {
    const writer = context.open(output, { live: true });
    events.on('*', (type, payload) => {
      const line: Record<string, unknown> = { type, ...payload };
      // Live values, which may hold secrets.
      if ('state' in line) line.state = undefined;
      if (type === 'suite:end') line.results = keptResults(payload.results);
      if (type === 'test:fail' || type === 'test:retry') line.errors = keptErrors(payload.errors);
      if ('attachments' in payload && payload.attachments) {
        line.attachments = keptAttachments(payload.attachments);
      }
      writer.write(`${toJson(line)}\n`);
    });
  };
}

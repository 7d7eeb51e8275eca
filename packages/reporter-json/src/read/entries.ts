import { EVENT_FORMAT_VERSION, type EventName, type StoredEvent } from '@gunner/core';
import { EVENT_FIELDS } from './event-fields';
import { isRecord, isText, nestsDeeperThan, wrongField } from './guards';
import { LINE_LIMIT, type Line, readLines } from './lines';
import { LogError } from './log-error';

/** A line of a log: its event, or what is wrong with it. */
export type Entry =
  | { readonly line: number; readonly event: StoredEvent }
  | { readonly line: number; readonly event?: undefined; readonly damage: string };

// Taken at import, before a test can stub it.
const { parse } = JSON;
/** Deeper data could overflow the stack of a reporter that walks it. */
const DEPTH_LIMIT = 200;

const isEventName = (type: string): type is EventName => Object.hasOwn(EVENT_FIELDS, type);

function isWhole(value: Record<string, unknown>, type: EventName): value is StoredEvent {
  return wrongField(value, EVENT_FIELDS[type]) === undefined;
}

function refuseNewer(path: string, version: unknown): void {
  if (typeof version !== 'number' || version <= EVENT_FORMAT_VERSION) return;
  throw new LogError(
    `${path} is in version ${version} of the log format, and this Gunner reads up to version ${EVENT_FORMAT_VERSION}. Upgrade Gunner to read it.`,
  );
}

/** The line's event, or its damage in words. Nothing for a line that is to be passed over. */
function interpret(path: string, { text, flaw }: Line): StoredEvent | string | undefined {
  if (flaw === 'length') return `is longer than the limit of ${LINE_LIMIT} characters`;
  if (flaw === 'encoding') return 'is not valid UTF-8 or UTF-16';
  let value: unknown;
  try {
    value = parse(text);
  } catch {
    // Half a last line is where the log was cut off, which shows in the lack of `run:end`.
    return flaw === 'unended' && text.startsWith('{') ? undefined : 'is not JSON';
  }
  if (!isRecord(value) || !isText(value.type)) return 'is not an event, as it has no "type"';
  const { type } = value;
  if (!isEventName(type)) return undefined;
  if (type === 'run:start') refuseNewer(path, value.version);
  if (text.length > 2 * DEPTH_LIMIT && nestsDeeperThan(DEPTH_LIMIT, value)) {
    return `is nested more than ${DEPTH_LIMIT} levels deep`;
  }
  if (isWhole(value, type)) return value;
  return `has no valid "${wrongField(value, EVENT_FIELDS[type])}" for its ${type} event`;
}

/** Yields a log's entries in batches. Throws a `LogError` if it is unreadable or too new. */
export async function* readEntries(path: string): AsyncGenerator<Entry[]> {
  try {
    for await (const lines of readLines(path)) {
      const entries: Entry[] = [];
      for (const line of lines) {
        const meaning = interpret(path, line);
        if (isText(meaning)) entries.push({ line: line.number, damage: meaning });
        else if (meaning) entries.push({ line: line.number, event: meaning });
      }
      yield entries;
    }
  } catch (thrown) {
    if (thrown instanceof LogError) throw thrown;
    const why = thrown instanceof Error ? thrown.message : thrown;
    throw new LogError(`Cannot read the log ${path} (${why}). Give the path of a log file.`);
  }
}

export function notALog(path: string): LogError {
  return new LogError(
    `${path} holds no events. Give a log that the ndjson reporter wrote, and check that its run started.`,
  );
}

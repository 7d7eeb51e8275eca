import { EVENT_FORMAT_VERSION, type EventName, type StoredEvent } from '@gunner/core';
import { decodeFile, decodeFileSync } from './decode';
import { EVENT_FIELDS } from './event-fields';
import { isRecord, isText, nestsDeeperThan, wrongField } from './guards';
import { LINE_LIMIT, type Line, LineSplitter } from './lines';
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

function entriesOf(path: string, lines: readonly Line[]): Entry[] {
  const entries: Entry[] = [];
  for (const line of lines) {
    const meaning = interpret(path, line);
    if (isText(meaning)) entries.push({ line: line.number, damage: meaning });
    else if (meaning) entries.push({ line: line.number, event: meaning });
  }
  return entries;
}

function unreadable(path: string, thrown: unknown): LogError {
  if (thrown instanceof LogError) return thrown;
  const why = thrown instanceof Error ? thrown.message : thrown;
  return new LogError(`Cannot read the log ${path} (${why}). Give the path of a log file.`);
}

/**
 * Yields a log's entries in batches, as a promise for each line would cost more than parsing it.
 * Throws a `LogError` if the log is unreadable or too new.
 */
export async function* readEntries(path: string): AsyncGenerator<Entry[]> {
  const splitter = new LineSplitter();
  try {
    for await (const piece of decodeFile(path)) yield entriesOf(path, splitter.add(piece));
    yield entriesOf(path, splitter.end());
  } catch (thrown) {
    throw unreadable(path, thrown);
  }
}

export function* readEntriesSync(path: string): Generator<Entry> {
  const splitter = new LineSplitter();
  try {
    for (const piece of decodeFileSync(path)) yield* entriesOf(path, splitter.add(piece));
    yield* entriesOf(path, splitter.end());
  } catch (thrown) {
    throw unreadable(path, thrown);
  }
}

export function notALog(path: string): LogError {
  return new LogError(
    `${path} holds no events. Give a log that the ndjson reporter wrote, and check that its run started.`,
  );
}

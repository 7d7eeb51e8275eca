import type { StoredEvent } from '@gunner/core';
import { type Entry, notALog, readEntries, readEntriesSync } from './entries';
import { LogError } from './log-error';

function eventOf(path: string, entry: Entry): StoredEvent {
  if (entry.event) return entry.event;
  throw new LogError(
    `${path}:${entry.line} ${entry.damage}. Give a log as the ndjson reporter wrote it.`,
  );
}

/**
 * Yields the events of a log that `ndjson()` wrote, one by one. Throws at a damaged line, and for
 * a file that is missing, no log or too new. A log that was cut off just ends, without `run:end`.
 */
export async function* readLog(path: string): AsyncIterable<StoredEvent> {
  let empty = true;
  for await (const entries of readEntries(path)) {
    for (const entry of entries) {
      empty = false;
      yield eventOf(path, entry);
    }
  }
  if (empty) throw notALog(path);
}

/** As `readLog`, for code that cannot wait, such as a reporter that must finish in `process.exit`. */
export function* readLogSync(path: string): Iterable<StoredEvent> {
  let empty = true;
  for (const entry of readEntriesSync(path)) {
    empty = false;
    yield eventOf(path, entry);
  }
  if (empty) throw notALog(path);
}

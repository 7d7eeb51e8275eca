import type { StoredEvent } from '@gunner/core';
import { notALog, readEntries } from './entries';
import { LogError } from './log-error';

/**
 * Yields the events of a log that `ndjson()` wrote, one by one. Throws at a damaged line, and for
 * a file that is missing, no log or too new. A log that was cut off just ends, without `run:end`.
 */
export async function* readLog(path: string): AsyncIterable<StoredEvent> {
  let empty = true;
  for await (const entries of readEntries(path)) {
    for (const entry of entries) {
      if (!entry.event) {
        throw new LogError(
          `${path}:${entry.line} ${entry.damage}. Give a log as the ndjson reporter wrote it.`,
        );
      }
      empty = false;
      yield entry.event;
    }
  }
  if (empty) throw notALog(path);
}

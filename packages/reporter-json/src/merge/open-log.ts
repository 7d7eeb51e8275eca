import { type Entry, notALog, readEntries } from '../read/entries';
import type { EventOf } from '../read/event-fields';

/** How many lines to look through for the first event, before taking the file for something else. */
const SEARCH_LIMIT = 1000;

/** A log that has been read as far as its first event. It stays open, as a pipe cannot be read twice. */
export interface OpenLog {
  readonly path: string;
  /** Absent when the log's first line is lost. */
  readonly start: EventOf<'run:start'> | undefined;
  /** All of its entries, from the first. */
  entries(): AsyncIterable<readonly Entry[]>;
  close(): Promise<unknown>;
}

export async function openLog(path: string): Promise<OpenLog> {
  const reader = readEntries(path);
  const close = (): Promise<unknown> => reader.return(undefined);
  let head: Entry[] = [];

  while (head.length < SEARCH_LIMIT) {
    const batch = await reader.next();
    if (batch.done) break;
    head = head.concat(batch.value);
    const first = head.find(entry => entry.event)?.event;
    if (!first) continue;
    return {
      path,
      start: first.type === 'run:start' ? first : undefined,
      async *entries() {
        yield head.splice(0);
        yield* reader;
      },
      close,
    };
  }
  await close();
  throw notALog(path);
}

/** The log as messages name it. */
export function nameOf({ path, start }: OpenLog): string {
  return start?.shard ? `${path} (shard ${start.shard.index}/${start.shard.total})` : path;
}

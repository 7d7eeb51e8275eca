import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { readLogSync } from '@gunner/reporter-json';
import type { Status } from '../model/report';

/** The outcomes in one earlier event log. */
export interface PastLog {
  startTime: string;
  /** By test id. */
  readonly results: Map<string, readonly [status: Status, duration: number]>;
}

export interface History {
  /** Oldest first. */
  readonly logs: readonly PastLog[];
  /** What could not be read. */
  readonly notices: readonly string[];
}

function filesIn(path: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  const names = readdirSync(path, { recursive: true, encoding: 'utf8' });
  const logs = names.filter(name => name.endsWith('.ndjson')).sort();
  if (logs.length === 0) throw new Error(`${path} has no .ndjson file.`);
  return logs.map(name => join(path, name));
}

function readInto(log: PastLog, file: string): void {
  const { results } = log;
  for (const event of readLogSync(file)) {
    if (event.type === 'run:start') log.startTime = event.startTime;
    else if (event.type === 'test:skip') results.set(event.test.id, ['skip', 0]);
    else if (event.type === 'test:todo') results.set(event.test.id, ['todo', 0]);
    else if (event.type === 'test:fail') results.set(event.test.id, ['fail', event.duration]);
    else if (event.type === 'test:pass') {
      results.set(event.test.id, [event.attempts > 1 ? 'flaky' : 'pass', event.duration]);
    }
  }
}

/** Reads event logs, and folders of them. A damaged log counts as far as it could be read. */
export function readHistory(paths: readonly string[]): History {
  const notices: string[] = [];
  const noting = (read: () => void): void => {
    try {
      read();
    } catch (thrown) {
      notices.push(
        `The history is incomplete: ${thrown instanceof Error ? thrown.message : thrown}`,
      );
    }
  };

  const files = new Map<string, string>();
  for (const path of paths) {
    noting(() => {
      for (const file of filesIn(path)) files.set(resolve(file), file);
    });
  }
  const logs = [...files.values()].map(file => {
    const log: PastLog = { startTime: '', results: new Map() };
    noting(() => readInto(log, file));
    return log;
  });
  return {
    logs: logs
      .filter(({ startTime, results }) => startTime && results.size > 0)
      .sort((a, b) => Date.parse(a.startTime) - Date.parse(b.startTime)),
    notices,
  };
}

import type { Reporter } from '@gunner/core';
import type { TestFile } from '../files/discover';
import { type FileRecord, writeCache } from './run-cache';

interface Seen {
  duration: number;
  broken: boolean;
  readonly failed: Set<string>;
}

/** The files with something that failed last time, narrowed to those tests. */
export function onlyFailed(
  files: readonly TestFile[],
  records: ReadonlyMap<string, FileRecord>,
): TestFile[] {
  return files.flatMap(entry => {
    const record = records.get(entry.file);
    if (record?.broken) return entry;
    return record?.failed.length ? { ...entry, ids: record.failed } : [];
  });
}

/**
 * Brings the cache up to date when the run ends. A test stays failed until it passes, or until
 * `coveredAll` says that its file ran whole without it.
 */
export function recorder(
  records: ReadonlyMap<string, FileRecord>,
  files: readonly TestFile[],
  coveredAll: () => boolean,
): Reporter {
  return (events, { cwd }) => {
    const seen = new Map<string, Seen>(
      files.map(({ file }) => [file, { duration: 0, broken: false, failed: new Set() }]),
    );
    const open = new Set([...records.values()].flatMap(record => record.failed));

    if (open.size > 0) events.on('test:pass', ({ test }) => open.delete(test.id));
    events.on(
      'test:fail',
      ({ test }) => test.parent ?? seen.get(test.file ?? '')?.failed.add(test.id),
    );
    events.on('run:error', ({ file }) => {
      const entry = seen.get(file ?? '');
      if (entry) entry.broken = true;
    });
    events.on('suite:start', ({ suite, load }) => {
      const entry = load && seen.get(suite.file ?? '');
      if (entry) entry.duration += load.duration;
    });
    events.on('suite:end', ({ suite, duration }) => {
      const entry = suite.parent === null && seen.get(suite.file ?? '');
      if (entry) entry.duration += duration;
    });

    events.on('run:end', () => {
      const next = new Map(records);
      for (const { file, lines, ids } of files) {
        const { duration = 0, broken = false, failed = [] } = seen.get(file) ?? {};
        const last = records.get(file);
        const partial = last && (lines || !coveredAll()) ? last : undefined;
        next.set(file, {
          file,
          duration: last && (partial || ids) ? last.duration : Math.round(duration),
          failed: [...new Set([...(partial?.failed.filter(id => open.has(id)) ?? []), ...failed])],
          broken: broken || (partial?.broken ?? false),
        });
      }
      writeCache(cwd, next.values());
    });
  };
}

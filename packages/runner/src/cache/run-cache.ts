import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

const { parse, stringify } = JSON;
// Tests in this process may have stubbed these by the time the cache is saved.
const fs = { mkdirSync, renameSync, writeFileSync };

const VERSION = 1;
export const CACHE_FOLDER = 'node_modules/.cache/gunner';
const NAME = 'last-run.json';
const CACHE_FILE = `${CACHE_FOLDER}/${NAME}`;

/** What is known of a file from the last time it ran. */
export interface FileRecord {
  readonly file: string;
  /** Milliseconds. */
  readonly duration: number;
  /** The ids of its top-level tests that failed. */
  readonly failed: readonly string[];
  /** It had an error outside its tests, so all of it counts as failed. */
  readonly broken: boolean;
}

export interface RunCache {
  readonly records: Map<string, FileRecord>;
  /** Says why the cache was ignored. */
  readonly notice?: string;
}

function isRecord(value: unknown): value is FileRecord {
  const { file, duration, failed, broken }: Record<string, unknown> = Object(value);
  const ids = Array.isArray(failed) && failed.every(id => typeof id === 'string');
  return (
    ids && typeof file === 'string' && typeof duration === 'number' && typeof broken === 'boolean'
  );
}

export function readCache(cwd: string): RunCache {
  let why = 'is damaged';
  try {
    const { version, files }: Record<string, unknown> = parse(
      readFileSync(join(cwd, CACHE_FILE), 'utf8'),
    );
    if (typeof version === 'number' && version > VERSION) why = 'is from a newer Gunner';
    else if (version === VERSION && Array.isArray(files) && files.every(isRecord)) {
      return { records: new Map(files.map(record => [record.file, record])) };
    }
  } catch (error) {
    const { code }: { code?: unknown } = Object(error);
    if (code === 'ENOENT' || code === 'ENOTDIR') return { records: new Map() };
  }
  return { records: new Map(), notice: `The run cache ${CACHE_FILE} ${why}, so it is ignored.` };
}

export function writeCache(cwd: string, records: Iterable<FileRecord>): void {
  writeCacheFile(cwd, NAME, stringify({ version: VERSION, files: [...records] }));
}

/** Other processes see the whole file or the one before. */
export function writeCacheFile(cwd: string, name: string, text: string): void {
  const path = join(cwd, CACHE_FOLDER, name);
  const draft = `${path}.${process.pid}`;
  try {
    fs.mkdirSync(dirname(path), { recursive: true });
    fs.writeFileSync(draft, text);
    fs.renameSync(draft, path);
  } catch {
    // A read-only checkout can be tested too. It only has no last run.
  }
}

import { appendFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { recordImports } from '@gunner/loader';

/**
 * A watcher gives each run a folder, named by this variable. The run reads there which files it may
 * skip, and each of its processes notes there who imports whom.
 */
export const WATCH_FOLDER = 'GUNNER_WATCH_FOLDER';
export const SKIP_FILE = 'skip.json';
export const LOG_FILE = 'imports.ndjson';

/** A line of the log. An import without a parent was made by the command. Test files are relative. */
export type Note = { parent: string | null; child: string } | { found: string[] };

const folder = process.env[WATCH_FOLDER];
const append = appendFileSync;
const { stringify } = JSON;
const noted = new Set<string>();

/** Whether a watcher started this process. */
export const isWatched: boolean = Boolean(folder);

/** What a worker must find in its environment. */
export const watchEnvironment: Record<string, string> = folder ? { [WATCH_FOLDER]: folder } : {};

function note(entry: Note): void {
  const line = `${stringify(entry)}\n`;
  if (!folder || noted.has(line)) return;
  noted.add(line);
  append(join(folder, LOG_FILE), line);
}

/** Stands in the graph for whatever could not be found. Any new file may be it. */
export const MISSING = '<missing>';

/** Notes all imports from now on, if a watcher wants them. A command that a test starts is not watched. */
export function noteImports(): void {
  if (!folder) return;
  recordImports(({ importer, file }) => note({ parent: importer ?? null, child: file ?? MISSING }));
  delete process.env[WATCH_FOLDER];
}

/** Leaves out the files that the watcher knows to be unaffected. With none left, there is no run. */
export function narrowForWatch<File extends { file: string }>(
  found: readonly File[],
  chosen: File[],
): File[] {
  if (!folder) return chosen;
  const skip = new Set<string>(JSON.parse(readFileSync(join(folder, SKIP_FILE), 'utf8')));
  const files = chosen.filter(({ file }) => !skip.has(file));
  note({ found: found.map(({ file }) => file) });
  if (files.length === 0 && skip.size > 0) process.exit(NOTHING_TO_RUN);
  return files;
}

/** The exit code of a watched run that a change did not concern. */
export const NOTHING_TO_RUN = 3;

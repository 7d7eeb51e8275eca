import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Reaper } from '../workers/reaper';
import { LOG_FILE, NOTHING_TO_RUN, type Note, SKIP_FILE, WATCH_FOLDER } from './import-log';

/** How long an interrupted run gets for its after hooks, in milliseconds. */
const CLEANUP_TIME = 3000;

export interface WatchedRun {
  readonly ended: Promise<{ readonly notes: Note[]; readonly exitCode: number | undefined }>;
  interrupt(): void;
}

function readNotes(folder: string): Note[] {
  // A run that was killed may have left half a line, which is the last.
  return readFileSync(join(folder, LOG_FILE), 'utf8')
    .split('\n')
    .slice(0, -1)
    .map(line => JSON.parse(line));
}

/** Runs the command once, in a fresh process. It has no exit code when it had nothing to run. */
export function startWatchedRun(
  argv: readonly string[],
  skip: readonly string[],
  reaper: Reaper,
): WatchedRun {
  const folder = mkdtempSync(join(tmpdir(), 'gunner-watch-'));
  writeFileSync(join(folder, SKIP_FILE), JSON.stringify(skip));
  writeFileSync(join(folder, LOG_FILE), '');
  const command = join(__dirname, 'gunner.runner.cli.cjs');
  const child = spawn(process.execPath, [...process.execArgv, command, ...argv], {
    stdio: ['ignore', 'inherit', 'inherit'],
    // Out of our process group: a signal to that would reach it twice, and cut its clean-up short.
    detached: process.platform !== 'win32',
    env: { ...process.env, [WATCH_FOLDER]: folder },
  });
  reaper.adopt(child);

  let timer: NodeJS.Timeout | undefined;
  const ended: WatchedRun['ended'] = new Promise(resolve => {
    child.on('close', code => {
      clearTimeout(timer);
      const notes = readNotes(folder);
      rmSync(folder, { recursive: true, force: true });
      resolve({ notes, exitCode: code === NOTHING_TO_RUN ? undefined : (code ?? 1) });
    });
  });
  return {
    ended,
    interrupt() {
      if (timer) return;
      child.kill('SIGTERM');
      timer = setTimeout(() => child.kill('SIGKILL'), CLEANUP_TIME);
    },
  };
}

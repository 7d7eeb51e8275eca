import childProcess from 'node:child_process';
import fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import threads from 'node:worker_threads';
import { current } from '@gunner/core';
import { ImportLog, type Sighting } from './import-log';

const { openSync, writeSync } = fs;
const { stringify } = JSON;

/** A line of the file in which the processes of a watched run tell the watcher what they do. */
export type JournalEntry =
  Sighting | { readonly wrote: string } | { readonly startedProgram: true };

/** The functions of `fs` that change files, and which of their arguments name those. */
const WRITERS: Readonly<Record<string, readonly number[]>> = {
  ...{
    writeFile: [0],
    appendFile: [0],
    truncate: [0],
    utimes: [0],
    unlink: [0],
    rm: [0],
    rmdir: [0],
  },
  ...{ rename: [0, 1], copyFile: [1], cp: [1], link: [1], symlink: [1] },
};

function pathOf(argument: unknown): string | undefined {
  const given = argument instanceof URL ? fileURLToPath(argument) : argument;
  const path =
    typeof given === 'string' || given instanceof Buffer ? resolve(`${given}`) : undefined;
  return path && !/[\\/]node_modules[\\/]/.test(path) ? path : undefined;
}

function opensToWrite(flags: unknown): boolean {
  if (typeof flags === 'number')
    return (flags & (fs.constants.O_WRONLY | fs.constants.O_RDWR)) !== 0;
  return typeof flags === 'string' && /[wa+]/.test(flags);
}

type Hear = (args: readonly unknown[]) => void;

/** Calls `hear` before each call of a function or a constructor. */
function before(owner: object, key: string, hear: Hear): void {
  const heard = (args: unknown[]): unknown[] => {
    try {
      hear(args);
    } catch {
      // The function itself says what is wrong with its arguments.
    }
    return args;
  };
  const proxy = new Proxy(Reflect.get(owner, key), {
    apply: (original, self, args) => Reflect.apply(original, self, heard(args)),
    construct: (original, args, target) => Reflect.construct(original, heard(args), target),
  });
  Reflect.set(owner, key, proxy);
}

/** The same for a function of `fs`, in all its three forms. */
function beforeCalls(name: string, hear: Hear): void {
  before(fs, name, hear);
  before(fs, `${name}Sync`, hear);
  before(fs.promises, name, hear);
}

/**
 * Notes in `file` what this process imports, reads and writes. Each line is written before the deed,
 * so the watcher has it when the file system tells of a change, and even if the process is killed.
 */
export function keepJournal(file: string): ImportLog {
  const descriptor = openSync(file, 'a');
  const noted = new Set<string>();
  function note(entry: JournalEntry): void {
    const line = `${stringify(entry)}\n`;
    if (noted.has(line)) return;
    try {
      writeSync(descriptor, line);
      noted.add(line);
    } catch {
      // A test has put a file system of its own in place, where no real file changes.
    }
  }
  function wrote(argument: unknown): void {
    const path = pathOf(argument);
    if (path) note({ wrote: path });
  }
  function read(argument: unknown): void {
    const [path, test] = [pathOf(argument), current()?.absoluteFile];
    // Scripts are read by Node's loader and for the reports too. Their imports speak for them.
    if (path && test && !/\.[cm]?[jt]sx?$/.test(path)) note({ test, uses: path });
  }

  for (const [name, places] of Object.entries(WRITERS)) {
    beforeCalls(name, args => {
      for (const place of places) wrote(args[place]);
    });
  }
  beforeCalls('open', ([path, flags]) => (opensToWrite(flags) ? wrote(path) : read(path)));
  beforeCalls('readFile', ([path]) => read(path));
  // The command's own workers, and git, are started outside any test or hook.
  const started = (): void => current() && note({ startedProgram: true });
  before(childProcess.ChildProcess.prototype, 'spawn', started);
  for (const name of ['spawnSync', 'execSync', 'execFileSync']) before(childProcess, name, started);
  before(threads, 'Worker', started);
  syncBuiltinESMExports();
  return new ImportLog(true, note);
}

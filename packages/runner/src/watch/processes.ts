import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseEnv } from 'node:util';
import { ChildRun } from '../child-run/child-run';
import type { Purpose } from '../child-run/protocol';
import type { LikelyFile } from '../execute/warm-up';
import { envFilesIn } from '../settings/env-files';
import { type Arguments, listOf } from '../settings/table';
import { Reaper } from '../workers/reaper';
import { RunJournal } from './run-journal';

/** The process of one watched run. */
export interface RunProcess {
  readonly child: ChildRun;
  readonly journal: RunJournal;
  readonly flags: Arguments;
}

/** Our environment without what these files put there, which would win over their later contents. */
function environmentWithout(files: readonly string[]): NodeJS.ProcessEnv {
  const env = { ...process.env };
  for (const file of files) {
    try {
      for (const [name, value] of Object.entries(parseEnv(readFileSync(file, 'utf8'))))
        if (env[name] === value) delete env[name];
    } catch {
      // With --env-file-if-exists, there may be none.
    }
  }
  return env;
}

/** Gives each run a fresh process, and keeps the next one warm while nothing runs. */
export class Processes {
  /** The files of `--env-file`, whether Node or the command was given it. */
  readonly envFiles: readonly string[];
  private readonly env: NodeJS.ProcessEnv;
  private readonly reaper = new Reaper();
  private readonly folder = mkdtempSync(join(tmpdir(), 'gunner-watch-'));
  private spare: RunProcess | undefined;
  private started = 0;

  constructor({ envFile }: Arguments, cwd: string) {
    this.envFiles = [
      ...envFilesIn(process.execArgv, cwd),
      ...listOf(envFile).map(file => resolve(cwd, file)),
    ];
    this.env = environmentWithout(this.envFiles);
    process.on('exit', () => rmSync(this.folder, { recursive: true, force: true }));
  }

  /** A process for a run with these flags: the warm one, if it has the same. */
  take(flags: Arguments): RunProcess {
    const { spare } = this;
    if (spare?.child.isAlive && JSON.stringify(spare.flags) === JSON.stringify(flags)) {
      this.spare = undefined;
      return spare;
    }
    this.dropSpare();
    return this.start(flags, undefined);
  }

  keepSpare(flags: Arguments, likely: () => readonly LikelyFile[]): void {
    this.spare ??= this.start(flags, likely());
  }

  /** For when what it has loaded or found is out of date. */
  dropSpare(): void {
    const { spare } = this;
    this.spare = undefined;
    spare?.child.kill();
    void spare?.child.ended.then(() => spare.journal.end());
  }

  private start(flags: Arguments, likely: Purpose['likely']): RunProcess {
    const journal = new RunJournal(join(this.folder, `${++this.started}.ndjson`));
    const child = new ChildRun({ flags, likely, journal: journal.file }, this.reaper, {
      env: this.env,
    });
    return { child, journal, flags };
  }
}

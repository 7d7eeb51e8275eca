import { closeSync, fstatSync, futimesSync, openSync, readSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import type { Sighting } from '../graph/import-log';
import type { JournalEntry } from '../graph/journal';
import { statsOf } from './folders';

/** How long after a run the news of a file that it deleted may come, in milliseconds. */
const NEWS_DELAY = 500;

/** The watcher's side of the journal that the processes of one run keep. */
export class RunJournal {
  /** Whether the tests have started a program or a thread, whose writes are not in the journal. */
  startedProgram = false;
  private readonly descriptor: number;
  private readonly written = new Set<string>();
  private position = 0;
  private startTime: number | undefined;
  private endTime: number | undefined;

  constructor(readonly file: string) {
    this.descriptor = openSync(file, 'wx+');
  }

  /** Gives what was imported and read since the last call. */
  read(): Sighting[] {
    if (this.endTime !== undefined) return [];
    const buffer = Buffer.alloc(fstatSync(this.descriptor).size - this.position);
    readSync(this.descriptor, buffer, 0, buffer.length, this.position);
    const whole = buffer.lastIndexOf('\n') + 1;
    this.position += whole;
    return buffer
      .toString('utf8', 0, whole)
      .split('\n')
      .slice(0, -1)
      .flatMap(line => {
        const entry: JournalEntry = JSON.parse(line);
        if ('wrote' in entry) this.written.add(entry.wrote);
        else if ('startedProgram' in entry) this.startedProgram = true;
        else return entry;
        return [];
      });
  }

  start(): void {
    this.startTime = this.fileTime();
  }

  end(): void {
    this.endTime = this.fileTime();
    closeSync(this.descriptor);
    rmSync(this.file, { force: true });
  }

  /** Whether a file last changed while the run was under way. */
  saw(path: string): boolean {
    const { startTime, endTime = Number.POSITIVE_INFINITY } = this;
    if (startTime === undefined) return false;
    const time = statsOf(path)?.ctimeMs;
    return time === undefined
      ? Date.now() < endTime + NEWS_DELAY
      : time > startTime && time <= endTime;
  }

  /** Whether the last change of a file is the run's own doing. */
  wrote(path: string): boolean {
    const isWritten = (at: string): boolean =>
      this.written.has(at) || (dirname(at) !== at && isWritten(dirname(at)));
    return isWritten(path) && (this.endTime === undefined || this.saw(path));
  }

  /** The time by the clock that stamps files, which lags behind ours. */
  private fileTime(): number {
    futimesSync(this.descriptor, 0, 0);
    return fstatSync(this.descriptor).ctimeMs;
  }
}

import { writeSync } from 'node:fs';

const write = writeSync;

/** A line from the command itself. It goes round the streams, which a run captures and tests stub. */
export function notice(text: string, toStdout = false): void {
  try {
    write(toStdout ? 1 : 2, `${text}\n`);
  } catch {
    // The pipe is closed or full, and a notice is not worth failing for.
  }
}

export function countOf(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

import fs from 'node:fs';

/** Taken before any test runs, since tests put stubs in their place. */
export const {
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} = fs;

/** The time, whatever fake clock a test has installed. */
export const now: () => number = Date.now;

/** Whether there is a file at `path`. */
export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

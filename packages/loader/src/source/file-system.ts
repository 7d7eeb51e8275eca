import fs from 'node:fs';

/** Taken before any test runs, since tests put stubs in their place. */
export const {
  existsSync,
  mkdirSync,
  readFileSync,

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

/** The native one is many times faster, but does not know Yarn's archives, and rewrites Windows drives. */
export const realpathSync: (path: string) => string =
  process.versions.pnp || process.platform === 'win32' ? fs.realpathSync : fs.realpathSync.native;

import fs from 'node:fs';
import { oncePerProcess } from './once';

/** Taken before any test runs, since tests put stubs and fake clocks in their place. */
export const {
  existsSync,
  mkdirSync,
  now,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} = oncePerProcess('file system', () => ({
  existsSync: fs.existsSync,
  mkdirSync: fs.mkdirSync,
  now: Date.now,
  readFileSync: fs.readFileSync,
  // The native one is many times faster, but does not know Yarn's archives, and rewrites Windows drives.
  realpathSync:
    process.versions.pnp || process.platform === 'win32' ? fs.realpathSync : fs.realpathSync.native,
  renameSync: fs.renameSync,
  rmSync: fs.rmSync,
  statSync: fs.statSync,
  writeFileSync: fs.writeFileSync,
}));

/** Whether there is a file at `path`. */
export function isFile(path: string): boolean {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

import { basename, dirname, join } from 'node:path';

const LOCK_FILE =
  /^(?:package-lock\.json|npm-shrinkwrap\.json|pnpm-lock\.yaml|yarn\.lock|bun\.lockb?)$/;
const CONFIGURATION =
  /^(?:package\.json|pnpm-workspace\.yaml|[tj]sconfig.*\.json|(?:gunner|jest|vitest|vite|babel)\.(?:.+\.)?(?:config|workspace)\..+|\.(?:mocharc|babelrc|swcrc|env)(?:\..+)?)$/;

export const isLockFile = (path: string): boolean => LOCK_FILE.test(basename(path));

/** Whether a file can change how any test runs, without being imported. */
export const isConfiguration = (path: string): boolean => CONFIGURATION.test(basename(path));

/** The test file whose snapshots are kept in this file, if it is such a one. */
export function testOfSnapshot(path: string): string | undefined {
  if (path.endsWith('.snapshot')) return path.replace(/\.snapshot$/, '');
  const folder = dirname(path);
  const isSnapshot = path.endsWith('.snap') && basename(folder) === '__snapshots__';
  return isSnapshot ? join(dirname(folder), basename(path, '.snap')) : undefined;
}

import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';

/** Git sets these for its hooks. They would point it at one repository, whichever we ask about. */
const HOOK_VARIABLE = /^GIT_(?:DIR|WORK_TREE|COMMON_DIR|INDEX_FILE|PREFIX)$/;

/** What git prints, or `undefined` if it is not installed or does not succeed. */
function askGit(folder: string, args: readonly string[]): string | undefined {
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const { status, stdout } = spawnSync('git', args, {
    cwd: folder,
    env: Object.fromEntries(
      Object.entries(process.env).filter(([name]) => !HOOK_VARIABLE.test(name)),
    ),
    stdio: ['ignore', 'pipe', 'ignore'],
    encoding: 'utf8',
    maxBuffer: Number.POSITIVE_INFINITY,
    windowsHide: true,
  });
  return status === 0 ? stdout : undefined;
}

/** The root of the repository that holds `folder`. */
export function repositoryOf(folder: string): string | undefined {
  if (existsSync(join(folder, '.git'))) return folder;
  return dirname(folder) === folder ? undefined : repositoryOf(dirname(folder));
}

/**
 * What git tracks or would add in `folder`, as absolute paths, or `undefined` if it cannot say. These
 * are files, and the roots of inner repositories. (Its list of ignored folders has gaps.)
 */
export function listKept(folder: string): string[] | undefined {
  const flags = ['-z', '--cached', '--others', '--exclude-standard'];
  // This spares git the walk through packages, where a project does not ignore them.
  if (!folder.includes('node_modules')) flags.push('--exclude=node_modules/');
  const listed = askGit(folder, ['ls-files', ...flags]);
  return listed?.split('\0').flatMap(path => (path ? resolve(folder, path) : []));
}

/** Whether git's rules match a path relative to `folder`. It need not exist. */
export function matchesIgnoreRule(folder: string, path: string): boolean {
  return askGit(folder, ['check-ignore', '--no-index', path]) !== undefined;
}

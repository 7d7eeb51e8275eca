import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';
import { resolve } from 'node:path';
import { UsageError } from '../settings/usage-error';

/** How the working tree differs from a commit. Paths are absolute. */
export interface GitChanges {
  readonly root: string;
  /** Changed, deleted and new files. */
  readonly files: readonly string[];
  readonly added: ReadonlySet<string>;
}

function git(folder: string, ...args: string[]): string | undefined {
  const { status, stdout } = spawnSync('git', args, {
    cwd: folder,
    encoding: 'utf8',
    maxBuffer: Number.POSITIVE_INFINITY,
    windowsHide: true,
  });
  return status === 0 ? stdout : undefined;
}

/** The commit at which this branch left `ref`, so that later work on `ref` does not count. */
function baseOf(root: string, ref: string): string {
  const commit = ref.startsWith('-')
    ? undefined
    : git(root, 'rev-parse', '--verify', '--quiet', `${ref}^{commit}`)?.trim();
  if (!commit) {
    throw new UsageError(
      `--changed: git knows no commit "${ref}". Check the name, and in a shallow clone fetch it first.`,
    );
  }
  return git(root, 'merge-base', commit, 'HEAD')?.trim() ?? commit;
}

/** What has changed since `ref`, or since the last commit. Gives the reason instead if git cannot say. */
export function gitChanges(cwd: string, ref: string | undefined): GitChanges | string {
  const top = git(cwd, 'rev-parse', '--show-toplevel')?.trimEnd();
  if (!top) return 'git is not installed, or this is no repository';
  const root = realpathSync(top);
  const base = ref === undefined ? 'HEAD' : baseOf(root, ref);
  const list = (...args: string[]): string[] | undefined =>
    git(root, ...args)
      ?.split('\0')
      .flatMap(path => (path ? resolve(root, path) : []));
  const diff = ['diff', '-z', '--name-only', '--no-renames'];
  const changed = list(...diff, base, '--');
  const added = list(...diff, '--diff-filter=A', base, '--');
  const untracked = list(
    'ls-files',
    '-z',
    '--others',
    '--exclude-standard',
    '--exclude=node_modules/',
  );
  if (!changed || !added || !untracked) return 'git has no commit to compare with';
  return { root, files: [...changed, ...untracked], added: new Set([...added, ...untracked]) };
}

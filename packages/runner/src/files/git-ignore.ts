import { dirname } from 'node:path';
import { listKept, matchesIgnoreRule, repositoryOf } from './git';
import { ANY_NAME, IgnoreRules } from './ignore-rules';

/** What is ignored in one folder, which is not ignored itself. Paths are absolute. */
export interface GitIgnore {
  ignores(path: string, isFolder: boolean): boolean;
  /** The same for one of its folders. */
  inside(folder: string): GitIgnore;
}

/** On macOS and Windows, git's index may spell a name otherwise than the disk does. */
const keyOf = ['darwin', 'win32'].includes(process.platform)
  ? (path: string): string => path.normalize().toLowerCase()
  : (path: string): string => path;

/** Ignores all but the listed paths, and the folders that lead to them. */
function allExcept(paths: readonly string[], cwd: string): GitIgnore {
  const listed = new Set(paths.map(keyOf));
  const kept = new Set<string>();
  for (const path of listed) for (let at = path; !kept.has(at); at = dirname(at)) kept.add(at);
  const ignore: GitIgnore = {
    ignores: path => !kept.has(keyOf(path)),
    // A listed folder is a submodule, of whose files git says nothing.
    inside: folder => (listed.has(keyOf(folder)) ? IgnoreRules.at(folder, cwd) : ignore),
  };
  return ignore;
}

function both(first: GitIgnore, second: GitIgnore): GitIgnore {
  return {
    ignores: (path, isFolder) => first.ignores(path, isFolder) && second.ignores(path, isFolder),
    inside: folder => both(first.inside(folder), second.inside(folder)),
  };
}

/**
 * What a search that begins at `folder` leaves out. In a repository git is asked, since only git
 * knows its index and its configuration. Elsewhere, and without git, `.gitignore` files are read.
 */
export function gitIgnoreAt(folder: string, cwd: string): GitIgnore {
  const repository = repositoryOf(folder);
  const kept = repository === undefined ? undefined : listKept(folder);
  if (!kept) return IgnoreRules.at(folder, cwd);
  const byGit = allExcept(kept, cwd).inside(folder);
  // Whoever names a folder that git ignores wants it searched all the same.
  const isIgnored = folder !== repository && matchesIgnoreRule(folder, `${ANY_NAME}/`);
  return isIgnored ? both(byGit, IgnoreRules.at(folder, cwd)) : byGit;
}

import { type Dirent, existsSync, readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { messageOf, UsageError } from '../settings/usage-error';
import { type GitIgnore, gitIgnoreAt } from './git-ignore';

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const DECLARATION = /\.d\.[cm]?ts$/;

/** Ignored folders can be huge, and are read only to say what was left out. */
const MAX_IGNORED_ENTRIES = 10_000;

/** What lies below a folder, as absolute paths. */
export interface Listing {
  /** The scripts that git does not ignore. */
  readonly scripts: string[];
  /** The package.json files that git does not ignore. */
  readonly manifests: string[];
  /** The scripts that git ignores. */
  readonly ignored: string[];
  /** Whether git ignores so much that `ignored` may lack some. */
  readonly ignoredIsPartial: boolean;
}

export function isScript(path: string): boolean {
  return SCRIPT.test(path) && !DECLARATION.test(path);
}

const isSearched = ({ name }: Dirent): boolean => !name.startsWith('.') && name !== 'node_modules';

const isFile = (entry: Dirent, path: string): boolean =>
  entry.isFile() || (existsSync(path) && statSync(path).isFile());

function readFolder(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch (thrown) {
    throw new UsageError(
      `Cannot search ${folder} for test files (${messageOf(thrown)}). Add it to .gitignore, or name the folders to search.`,
    );
  }
}

/** The scripts below ignored folders, the nearest first, as far as the limit allows. */
function scriptsBelow(folders: readonly string[]): { scripts: string[]; isPartial: boolean } {
  const scripts: string[] = [];
  const waiting = [...folders];
  let entriesRead = 0;
  for (const folder of waiting) {
    if (entriesRead >= MAX_IGNORED_ENTRIES) return { scripts, isPartial: true };
    let entries: Dirent[] = [];
    try {
      entries = readFolder(folder);
    } catch {
      // An ignored folder may be another user's, as a database's is.
    }
    entriesRead += entries.length;
    for (const entry of entries.filter(isSearched)) {
      const path = folder + sep + entry.name;
      if (entry.isDirectory()) waiting.push(path);
      else if (isScript(entry.name) && isFile(entry, path)) scripts.push(path);
    }
  }
  return { scripts, isPartial: false };
}

/**
 * Lists a folder and those below it, without node_modules and hidden names. Links to folders are
 * not followed, since they can form a loop.
 */
export function walk(root: string, cwd: string): Listing {
  const scripts: string[] = [];
  const manifests: string[] = [];
  const ignoredScripts: string[] = [];
  const ignoredFolders: string[] = [];

  function visit(folder: string, outer: GitIgnore | undefined): void {
    const entries = readFolder(folder);
    const isRepository = entries.some(({ name }) => name === '.git');
    const ignore = outer && !isRepository ? outer.inside(folder) : gitIgnoreAt(folder, cwd);
    const prefix = join(folder, sep);
    for (const entry of entries.filter(isSearched)) {
      const path = prefix + entry.name;
      if (entry.isDirectory()) {
        if (ignore.ignores(path, true)) ignoredFolders.push(path);
        else visit(path, ignore);
      } else if (isScript(entry.name) && isFile(entry, path)) {
        (ignore.ignores(path, false) ? ignoredScripts : scripts).push(path);
      } else if (entry.name === 'package.json' && !ignore.ignores(path, false)) {
        manifests.push(path);
      }
    }
  }

  visit(root, undefined);
  const below = scriptsBelow(ignoredFolders);
  const ignored = [...ignoredScripts, ...below.scripts];
  return { scripts, manifests, ignored, ignoredIsPartial: below.isPartial };
}

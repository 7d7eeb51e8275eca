import { existsSync, readdirSync, statSync } from 'node:fs';
import { join, sep } from 'node:path';
import { GitIgnore } from './git-ignore';

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const DECLARATION = /\.d\.[cm]?ts$/;

export function isScript(path: string): boolean {
  return SCRIPT.test(path) && !DECLARATION.test(path);
}

/**
 * The scripts below a folder, as absolute paths, without node_modules, hidden and git-ignored
 * ones. Links to folders are not followed, since they can form a loop.
 */
export function scriptsIn(folder: string, cwd: string): string[] {
  const found: string[] = [];
  const visit = (at: string, ignore: GitIgnore): void => {
    const prefix = join(at, sep);
    for (const entry of readdirSync(at, { withFileTypes: true })) {
      const { name } = entry;
      const path = prefix + name;
      if (name.startsWith('.') || name === 'node_modules') continue;
      if (entry.isDirectory()) {
        if (!ignore.ignores(path, true)) visit(path, ignore.inside(path));
      } else if (isScript(name) && !ignore.ignores(path, false)) {
        if (entry.isFile() || (existsSync(path) && statSync(path).isFile())) found.push(path);
      }
    }
  };
  visit(folder, GitIgnore.at(folder, cwd));
  return found;
}

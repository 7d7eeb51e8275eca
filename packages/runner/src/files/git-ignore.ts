import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import type { Ignore } from 'ignore';

interface Rules {
  /** The folder that they speak of, ending in a separator. */
  readonly base: string;
  readonly matcher: Ignore;
}

function readRules(folder: string, name: string): Rules[] {
  const file = join(folder, name);
  if (!existsSync(file)) return [];
  const ignore: typeof import('ignore') = require('ignore');
  const text = readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  return [{ base: join(folder, sep), matcher: ignore({ ignorecase: false }).add(text) }];
}

function verdict({ base, matcher }: Rules, path: string, isFolder: boolean): boolean | undefined {
  const relative = path.slice(base.length).replaceAll(sep, '/');
  const { ignored, unignored } = matcher.test(isFolder ? `${relative}/` : relative);
  return ignored || (unignored ? false : undefined);
}

/** The folders above `folder` that belong to its repository, outermost first. */
function foldersAbove(folder: string): string[] {
  const above: string[] = [];
  for (let at = folder; !existsSync(join(at, '.git')); at = dirname(at)) {
    if (dirname(at) === at) return [];
    above.unshift(dirname(at));
  }
  return above;
}

/** What git ignores in one folder, by its own `.gitignore` and those above it. */
export class GitIgnore {
  private constructor(private readonly rules: readonly Rules[]) {}

  /** Rules that ignore `folder` itself are dropped, since it was asked for by name. */
  static at(folder: string, cwd: string): GitIgnore {
    const above = foldersAbove(folder);
    // A project that is not a repository yet still means its .gitignore.
    if (above.length === 0 && folder.startsWith(cwd + sep)) {
      for (let at = folder; at !== cwd; at = dirname(at)) above.unshift(dirname(at));
    }
    const rules = [
      ...readRules(above[0] ?? folder, '.git/info/exclude'),
      ...above.flatMap(outer => readRules(outer, '.gitignore')),
    ].filter(set => set.base === join(folder, sep) || !verdict(set, folder, true));
    return new GitIgnore(rules).inside(folder);
  }

  inside(folder: string): GitIgnore {
    const own = readRules(folder, '.gitignore');
    return own.length > 0 ? new GitIgnore([...this.rules, ...own]) : this;
  }

  ignores(path: string, isFolder: boolean): boolean {
    for (const set of this.rules.toReversed()) {
      const ignored = verdict(set, path, isFolder);
      if (ignored !== undefined) return ignored;
    }
    return false;
  }
}

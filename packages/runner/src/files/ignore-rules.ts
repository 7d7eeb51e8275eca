import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import type { Ignore } from 'ignore';
import { repositoryOf } from './git';

/** A name that only a rule for everything in a folder matches, such as `dist/` or `dist/*`. */
export const ANY_NAME = 'gunner-any-name';

interface RuleFile {
  /** The folder that its rules speak of, ending in a separator. */
  readonly base: string;
  readonly matcher: Ignore;
}

function readRules(folder: string, name: string): RuleFile[] {
  const file = join(folder, name);
  if (!existsSync(file) || !statSync(file).isFile()) return [];
  const ignore: typeof import('ignore') = require('ignore');
  const text = readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  const matcher = ignore({ ignorecase: false, allowRelativePaths: true }).add(text);
  return [{ base: join(folder, sep), matcher }];
}

function verdict(
  { base, matcher }: RuleFile,
  path: string,
  isFolder: boolean,
): boolean | undefined {
  const relative = path.slice(base.length).replaceAll(sep, '/');
  const { ignored, unignored } = matcher.test(isFolder ? `${relative}/` : relative);
  return ignored || (unignored ? false : undefined);
}

/** `top`, and the folders below it down to `folder`. */
function foldersDownTo(folder: string, top: string): string[] {
  return folder === top ? [top] : [...foldersDownTo(dirname(folder), top), folder];
}

/** The rules of the `.gitignore` files that hold in one folder, read without git. */
export class IgnoreRules {
  private constructor(private readonly files: readonly RuleFile[]) {}

  /** A search begins at `folder`, so files of rules that would leave nothing of it are dropped. */
  static at(folder: string, cwd: string): IgnoreRules {
    // A project that is not a repository yet still means its .gitignore.
    const top = repositoryOf(folder) ?? (folder.startsWith(join(cwd, sep)) ? cwd : folder);
    const files = [
      ...readRules(top, '.git/info/exclude'),
      ...foldersDownTo(folder, top).flatMap(at => readRules(at, '.gitignore')),
    ];
    // A project's own rules may ignore everything, and then list what to keep.
    const isProjects = ({ base }: RuleFile): boolean => folder === cwd && base === join(cwd, sep);
    return new IgnoreRules(
      files.filter(file => isProjects(file) || !verdict(file, join(folder, ANY_NAME), true)),
    );
  }

  inside(folder: string): IgnoreRules {
    const own = readRules(folder, '.gitignore');
    return own.length > 0 ? new IgnoreRules([...this.files, ...own]) : this;
  }

  ignores(path: string, isFolder: boolean): boolean {
    for (const file of this.files.toReversed()) {
      const ignored = verdict(file, path, isFolder);
      if (ignored !== undefined) return ignored;
    }
    return false;
  }
}

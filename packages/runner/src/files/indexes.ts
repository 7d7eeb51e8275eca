import { readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';

const INDEX = /^index(?:\.(?:test|spec))?$/;
const BARE_IMPORT =
  /(?<=^[ \t]*|; *)(?:require\s*\(\s*|import\s*)(['"])(\.[^'"]*)\1(?:\s*\))?[ \t]*(?:;|\r?$)/gm;
/** As in `require('./' + name)`, `require(join(__dirname, name))` or `readdirSync(__dirname)`. */
const COMPUTED_REQUIRE =
  /\brequire\s*\(\s*(?:(['"])\.\/\1\s*\+|`\.\/\$\{|.*\b__dirname,\s*\w+\s*\))|\breaddirSync\s*\(\s*__dirname\s*\)/;
const FILLER = /\/\/.*|\/\*[\s\S]*?\*\/|['"]use strict['"];?/g;

/** What becomes of test files when some of them load others, which must not run twice. */
export interface Indexed {
  /** The files that get no turn of their own. */
  readonly leftOut: ReadonlySet<string>;
  /** For an index: the files that it may or may not load. They are loaded at the end, to be sure. */
  readonly covered: ReadonlyMap<string, readonly string[]>;
}

function withoutEnding(path: string): string {
  return path.replace(/\.[cm]?[jt]sx?$/, '');
}

const isIndex = (path: string): boolean => INDEX.test(withoutEnding(basename(path)));

/** If it is, the files after it need it, in the same process. */
const mayBeSetUp = (path: string): boolean =>
  !isIndex(path) && !/\b(?:gunner|tape|japa)\b/.test(readFileSync(path, 'utf8'));

interface Contents {
  readonly loaded: Set<string>;
  /** Those that it loads by `require`, which its code may never reach. */
  readonly required: Set<string>;
  readonly doesMore: boolean;
}

function readIndex(index: string, paths: readonly string[]): Contents {
  const byStem = new Map(paths.map(path => [withoutEnding(path), path]));
  const imported: string[] = [];
  const required: string[] = [];
  const source = readFileSync(index, 'utf8').replace(FILLER, '');
  const rest = source.replace(BARE_IMPORT, (statement: string, _quote, target: string) => {
    const stem = resolve(dirname(index), target);
    const path = byStem.get(withoutEnding(stem)) ?? byStem.get(resolve(stem, 'index'));
    if (path) (statement.startsWith('import') ? imported : required).push(path);
    return path ? '' : statement;
  });
  if (withoutEnding(basename(index)) === 'index' && COMPUTED_REQUIRE.test(rest)) {
    required.push(...paths.filter(path => path !== index && dirname(path) === dirname(index)));
  }
  const loaded = new Set([...imported, ...required]);
  const doesMore = rest.trim() !== '' || [...loaded].some(mayBeSetUp);
  return { loaded, required: new Set(required), doesMore };
}

/**
 * An index that only loads other test files is left out, so that each of them keeps its name. One
 * that does more runs in their place.
 */
export function sortOutIndexes(paths: readonly string[]): Indexed {
  const leftOut = new Set<string>();
  const covered = new Map<string, readonly string[]>();
  // The outermost first. What an inner one loads is then the outer one's to answer for.
  for (const index of paths.filter(isIndex).sort((a, b) => dirname(a).length - dirname(b).length)) {
    if (leftOut.has(index)) continue;
    const { loaded, required, doesMore } = readIndex(index, paths);
    if (loaded.size > 0 && !doesMore) leftOut.add(index);
    if (!doesMore) continue;
    for (const path of loaded) {
      if (path === index || covered.has(path)) continue;
      leftOut.add(path);
      if (!isIndex(path)) continue;
      const inner = readIndex(path, paths);
      for (const next of inner.loaded) loaded.add(next);
      for (const next of inner.required) required.add(next);
    }
    covered.set(index, [...required].sort());
  }
  return { leftOut, covered };
}

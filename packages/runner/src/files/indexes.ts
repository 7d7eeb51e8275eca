import { readFileSync } from 'node:fs';
import { basename, dirname, resolve } from 'node:path';
import { readIndexFile } from './index-file';

const INDEX = /^index(?:\.(?:test|spec))?$/;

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

/** A file that names no test API may prepare for the files after it, which then need the same process. */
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
  const testFileFor = (specifier: string): string | undefined => {
    const stem = resolve(dirname(index), specifier);
    return specifier.startsWith('.')
      ? (byStem.get(withoutEnding(stem)) ?? byStem.get(resolve(stem, 'index')))
      : undefined;
  };
  const { imported, required, loadsFolder, hasOtherCode } = readIndexFile(index, testFileFor);
  if (loadsFolder && withoutEnding(basename(index)) === 'index') {
    required.push(...paths.filter(path => path !== index && dirname(path) === dirname(index)));
  }
  const loaded = new Set([...imported, ...required]);
  const doesMore = hasOtherCode || [...loaded].some(mayBeSetUp);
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

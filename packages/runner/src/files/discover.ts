import { sep } from 'node:path';
import type { Config } from '../settings/config';
import { listOf } from '../settings/table';
import { messageOf, UsageError } from '../settings/usage-error';
import { sortOutIndexes } from './indexes';
import { expandGlob, portable, readPattern } from './patterns';
import { scriptsIn } from './walk';

const TEST_FILE = /(?:^|\/)tests?\/|\.(?:test|spec)\.[^/]+$/;

/** A file to run, and which of its tests. */
export interface TestFile {
  /** Relative to the current folder, with `/`. */
  readonly file: string;
  /** Only the tests at these lines. */
  readonly lines?: readonly number[] | undefined;
  /** For an index: the test files to load at the end, in case it has not. Absolute paths. */
  readonly covers?: readonly string[] | undefined;
  /** Only the tests with these ids. */
  readonly ids?: readonly string[] | undefined;
}

export interface Discovery {
  readonly files: TestFile[];
  /** The arguments that name something that is not there. */
  readonly missing: string[];
  /** The globs that match nothing. */
  readonly idle: string[];
}

function passes(filter: Config['filter'], file: string): boolean {
  let kept: unknown;
  try {
    kept = !filter || filter(file);
  } catch (thrown) {
    throw new UsageError(`The configuration's filter failed for ${file}: ${messageOf(thrown)}`);
  }
  if (kept instanceof Promise)
    throw new UsageError(
      "The configuration's filter must return true or false, so it cannot be async.",
    );
  return Boolean(kept);
}

function leftOutBy(patterns: readonly string[], cwd: string): (path: string) => boolean {
  const tests = patterns.map((pattern): ((path: string) => boolean) => {
    const match = readPattern(pattern, cwd);
    if (match.kind === 'missing') return () => false;
    if (match.kind !== 'glob')
      return path => path === match.path || path.startsWith(match.path + sep);
    const paths = new Set(expandGlob(match, cwd));
    return path => paths.has(path);
  });
  return path => tests.some(test => test(path));
}

/** Finds the test files, in an order that does not depend on the system or its language. */
export function discover({ files, ignore, filter }: Config, cwd: string): Discovery {
  const patterns = listOf(files);
  const wanted = patterns.filter(pattern => !pattern.startsWith('!'));
  const unwanted = patterns
    .filter(pattern => pattern.startsWith('!'))
    .map(pattern => pattern.slice(1));
  const isLeftOut = leftOutBy([...unwanted, ...listOf(ignore)], cwd);
  const whole = new Set<string>();
  const byLine = new Map<string, number[]>();
  const missing: string[] = [];
  const idle: string[] = [];

  for (const pattern of wanted.length > 0 ? wanted : ['.']) {
    const match = readPattern(pattern, cwd);
    if (match.kind === 'missing') missing.push(pattern);
    else if (match.kind === 'glob') {
      const matched = expandGlob(match, cwd);
      if (matched.length === 0) idle.push(pattern);
      for (const path of matched) whole.add(path);
    } else if (match.kind === 'folder') {
      for (const path of scriptsIn(match.path, cwd))
        if (TEST_FILE.test(portable(cwd, path))) whole.add(path);
    } else if (match.line === undefined) whole.add(match.path);
    else byLine.set(match.path, [...(byLine.get(match.path) ?? []), match.line]);
  }

  const paths = [...new Set([...whole, ...byLine.keys()])].filter(
    path => !isLeftOut(path) && passes(filter, portable(cwd, path)),
  );
  const { leftOut, covered } = sortOutIndexes(paths.filter(path => whole.has(path)));
  const found = paths
    .filter(path => !leftOut.has(path))
    .map(path => ({
      file: portable(cwd, path),
      lines: whole.has(path) ? undefined : byLine.get(path),
      covers: covered.get(path),
    }));
  return { files: found.sort((a, b) => (a.file < b.file ? -1 : 1)), missing, idle };
}

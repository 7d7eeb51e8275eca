import { realpathSync } from 'node:fs';
import { sep } from 'node:path';
import type { Config } from '../settings/config';
import { listOf } from '../settings/table';
import { messageOf, UsageError } from '../settings/usage-error';
import { sortOutIndexes } from './indexes';
import { expandGlob, portable, readPattern } from './patterns';
import type { Search } from './search';
import { isTestFile } from './test-file-rule';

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
  /** The arguments that are no path, and no part of a test file's path. */
  readonly missing: string[];
  /** The globs that match nothing. */
  readonly idle: string[];
  /** The test files that were left out because git ignores them, named as `files` are. */
  readonly ignored: string[];
  /** Sentences for the user on what was left out. */
  readonly notes: string[];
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
    const paths = expandGlob(match);
    return path => paths.has(path);
  });
  return path => tests.some(test => test(path));
}

function noteOnIgnored([first, ...others]: readonly string[], isPartial: boolean): string[] {
  if (first === undefined) return [];
  const count = `${isPartial ? 'at least ' : ''}${others.length + 1}`;
  return others.length === 0
    ? [`Left out ${count} test file that git ignores: ${first}.`]
    : [`Left out ${count} test files that git ignores, such as ${first}.`];
}

/** Files that are run by line go by their real paths, as the stacks that give tests their lines do. */
function filesByLine(wanted: readonly [string, number][], whole: ReadonlySet<string>) {
  const byLine = new Map<string, number[]>();
  for (const [path, line] of wanted) {
    const real = realpathSync(path);
    if (!whole.has(path) && !whole.has(real)) byLine.set(real, [...(byLine.get(real) ?? []), line]);
  }
  return byLine;
}

/** What front ends can say about scripts, which are given as absolute paths. */
export interface FileRules {
  /** Whether a script that was found in a folder is a test file. The default is Gunner's own rule. */
  readonly isTest?: ((path: string) => boolean) | undefined;
  /** Whether a test file may be an index that loads others, or be loaded by one. By default, all may. */
  readonly isOwn?: ((path: string) => boolean) | undefined;
}

/** Picks the test files from a search, in an order that does not depend on the system or its language. */
export function pickTestFiles(
  { findings, ignoredIsPartial }: Search,
  { files, ignore, filter }: Config,
  cwd: string,
  { isTest = path => isTestFile(path, cwd), isOwn = () => true }: FileRules = {},
): Discovery {
  const unwanted = listOf(files).flatMap(pattern => /^!(.*)/s.exec(pattern)?.[1] ?? []);
  const isLeftOut = leftOutBy([...unwanted, ...listOf(ignore)], cwd);
  const isKept = (path: string): boolean => !isLeftOut(path) && passes(filter, portable(cwd, path));
  const whole = new Set<string>();
  const lines: [string, number][] = [];
  const gitIgnored = new Set<string>();
  const missing: string[] = [];
  const idle: string[] = [];

  for (const { argument, kind, candidates } of findings) {
    let matches = 0;
    for (const { scripts, ignored, areTests, line } of candidates) {
      const tests = areTests ? scripts : scripts.filter(isTest);
      matches += tests.length;
      for (const path of tests.filter(isKept)) {
        if (line === undefined) whole.add(path);
        else lines.push([path, line]);
      }
      for (const path of areTests ? ignored : ignored.filter(isTest)) gitIgnored.add(path);
    }
    if (matches === 0 && kind === 'name') missing.push(argument);
    if (matches === 0 && kind === 'glob') idle.push(argument);
  }

  const byLine = filesByLine(lines, whole);
  const { leftOut, covered } = sortOutIndexes([...whole].filter(isOwn));
  const found = [...whole, ...byLine.keys()]
    .filter(path => !leftOut.has(path))
    .map(path => ({
      file: portable(cwd, path),
      lines: byLine.get(path),
      covers: covered.get(path),
    }))
    .sort((a, b) => (a.file < b.file ? -1 : 1));
  const ignored = [...gitIgnored]
    .filter(path => !whole.has(path) && !byLine.has(path) && isKept(path))
    .map(path => portable(cwd, path))
    .sort();
  return { files: found, missing, idle, ignored, notes: noteOnIgnored(ignored, ignoredIsPartial) };
}

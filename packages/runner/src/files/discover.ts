import { readFileSync } from 'node:fs';
import { basename, dirname, resolve, sep } from 'node:path';
import type { Config } from '../settings/config';
import { listOf } from '../settings/table';
import { expandGlob, portable, readPattern } from './patterns';
import { scriptsIn } from './walk';

const TEST_FILE = /(?:^|\/)tests?\/|\.(?:test|spec)\.[^/]+$/;
const BARE_IMPORT = /(?:require\s*\(\s*|import\s*)(['"])(\.[^'"]*)\1\s*\)?;?/g;
const FILLER = /\/\/.*|\/\*[\s\S]*?\*\/|['"]use strict['"];?/g;

/** A file to run, and which of its tests. */
export interface TestFile {
  /** Relative to the current folder, with `/`. */
  readonly file: string;
  /** Only the tests at these lines. */
  readonly lines?: readonly number[] | undefined;
  /** Only the tests with these ids. */
  readonly ids?: readonly string[] | undefined;
}

export interface Discovery {
  readonly files: TestFile[];
  /** The arguments that name something that is not there. */
  readonly missing: string[];
}

function withoutEnding(path: string): string {
  return path.replace(/\.[cm]?[jt]sx?$/, '');
}

/** An index that only loads other test files would take their tests for its own, or run them twice. */
function isMereIndex(path: string, others: Iterable<string>): boolean {
  if (withoutEnding(basename(path)) !== 'index') return false;
  const known = new Set([...others].map(withoutEnding));
  const source = readFileSync(path, 'utf8').replace(FILLER, '');
  const rest = source.replace(BARE_IMPORT, (statement, _quote, target: string) =>
    known.has(withoutEnding(resolve(dirname(path), target))) ? '' : statement,
  );
  return rest !== source && rest.trim() === '';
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

  for (const pattern of wanted.length > 0 ? wanted : ['.']) {
    const match = readPattern(pattern, cwd);
    if (match.kind === 'missing') missing.push(pattern);
    else if (match.kind === 'glob') for (const path of expandGlob(match, cwd)) whole.add(path);
    else if (match.kind === 'folder') {
      for (const path of scriptsIn(match.path, cwd))
        if (TEST_FILE.test(portable(cwd, path))) whole.add(path);
    } else if (match.line === undefined) whole.add(match.path);
    else byLine.set(match.path, [...(byLine.get(match.path) ?? []), match.line]);
  }

  const paths = [...new Set([...whole, ...byLine.keys()])];
  const found = paths
    .filter(path => !isLeftOut(path) && !isMereIndex(path, whole))
    .map(path => ({
      file: portable(cwd, path),
      lines: whole.has(path) ? undefined : byLine.get(path),
    }))
    .filter(({ file }) => filter?.(file) ?? true);
  return { files: found.sort((a, b) => (a.file < b.file ? -1 : 1)), missing };
}

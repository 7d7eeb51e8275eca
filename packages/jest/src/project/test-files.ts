import { existsSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import picomatch from 'picomatch';
import { globSync } from 'tinyglobby';
import type { Options } from '../config/options';

const slashed = (path: string): string => path.replaceAll('\\', '/');

function defaultTestMatch(major: number): string[] {
  const extension = `${major < 30 ? '' : '?([mc])'}[jt]s?(x)`;
  return [`**/__tests__/**/*.${extension}`, `**/?(*.)+(spec|test).${extension}`];
}

function matcherOfPatterns(sources: readonly string[] = []) {
  const patterns = sources.map(source => new RegExp(source));
  return (path: string): boolean => patterns.some(pattern => pattern.test(path));
}

/** The last glob that speaks of a path decides. If all are negated, other paths match. */
function matcherOfGlobs(options: Options, globs: readonly string[]) {
  const root = slashed(options.root).replace(/[!()*+?@[\]{}|]/g, '\\$&');
  const rules = globs.map(glob => {
    const keeps = !/^!(?!\()/.test(glob);
    const pattern = glob.slice(keeps ? 0 : 1);
    const [, below] = slashed(pattern).split(/^<rootDir>\/?(?:\.\/)?/);
    const rooted = below?.startsWith('..') ? options.rooted(pattern) : `${root}/${below}`;
    const absolute = below === undefined ? pattern : rooted;
    return { keeps, matches: picomatch(absolute, { dot: true }) };
  });
  const otherwise = rules.every(({ keeps }) => !keeps);
  return (path: string): boolean => rules.findLast(rule => rule.matches(path))?.keeps ?? otherwise;
}

function testMatcher(options: Options, major: number) {
  const { testRegex } = options.fields;
  const regexes = [testRegex ?? []]
    .flat()
    .map(each => (each instanceof RegExp ? each.source : each));
  const sources = options.with({ testRegex: regexes.filter(Boolean) }).patterns('testRegex') ?? [];
  const globs = options.texts('testMatch');
  if (sources.length === 0) return matcherOfGlobs(options, globs ?? defaultTestMatch(major));
  if (globs?.length) throw options.error('testMatch', 'cannot be used together with "testRegex".');
  return matcherOfPatterns(sources);
}

function rootsOf(options: Options): string[] {
  return (options.texts('roots') ?? ['.']).map(root => {
    const path = options.path(root);
    if (!existsSync(path)) throw options.error('roots', `names ${path}, which does not exist.`);
    return path;
  });
}

/** Searches a project as Jest does: below its `roots`, whatever git ignores. */
export function searchProject(options: Options, major: number, extensions: readonly string[]) {
  const isTest = testMatcher(options, major);
  const isHidden = matcherOfPatterns(options.patterns('modulePathIgnorePatterns'));
  const isIgnored = matcherOfPatterns(
    options.patterns('testPathIgnorePatterns') ?? ['/node_modules/'],
  );
  const ignore = ['**/node_modules/**', '**/.git/**', '**/.hg/**', '**/.sl/**'];
  const settings = { absolute: true, dot: true, followSymbolicLinks: false, ignore };
  const found = rootsOf(options).flatMap(cwd => globSync('**', { ...settings, cwd }));
  const modules = [...new Set(found)]
    .filter(path => extensions.some(extension => path.endsWith(extension)) && !isHidden(path))
    .sort();

  // Any __mocks__ folder can stand for packages, not only that beside node_modules.
  const mockFolders = modules.flatMap(path => /^.*?\/__mocks__(?=\/)/.exec(path) ?? []);
  return {
    files: modules.filter(path => isTest(path) && !isIgnored(path)).map(path => resolve(path)),
    mockRoots: [...new Set(mockFolders)].map(folder => resolve(dirname(folder))),
  };
}

import { relative } from 'node:path';
import type { CoverageSettings } from '@gunner/front-end';
import { fieldsAt, type Options } from '../config/options';

/** A glob or folder of `from`, relative to `root`. */
const rebase = (from: Options, root: string, glob: string): string =>
  relative(root, from.path(glob)).replaceAll('\\', '/');

function thresholdsOf(outer: Options, root: string): CoverageSettings['thresholds'] {
  const table = outer.object('coverageThreshold');
  if (!table) return undefined;
  const paths = Object.keys(table).filter(key => key !== 'global');
  const except = paths.map(path => rebase(outer, root, path));
  return Object.keys(table).map(key => {
    const limits = outer.with(fieldsAt(table, key));
    return {
      // Jest holds each file that a glob matches to the threshold, but a folder's files together.
      ...(key === 'global'
        ? { except }
        : { files: rebase(outer, root, key), perFile: /[*?{[]/.test(key) }),
      lines: limits.number('lines'),
      statements: limits.number('statements'),
      functions: limits.number('functions'),
      branches: limits.number('branches'),
    };
  });
}

/** A project's coverage settings. Most of them are those of the whole run, in `outer`. */
export function coverageOf(options: Options, outer: Options): CoverageSettings {
  const { root } = options;
  const globs = options.texts('collectCoverageFrom') ?? outer.texts('collectCoverageFrom') ?? [];
  const include = globs.filter(glob => !glob.startsWith('!'));
  const exclude = globs.filter(glob => glob.startsWith('!')).map(glob => glob.slice(1));
  const reporters = outer.list('coverageReporters')?.map(entry => String([entry].flat()[0]));
  return {
    enabled: outer.flag('collectCoverage'),
    include: include.length > 0 ? include.map(glob => rebase(options, root, glob)) : undefined,
    exclude: exclude.map(glob => rebase(options, root, glob)),
    excludePatterns: options.patterns('coveragePathIgnorePatterns'),
    directory: rebase(outer, root, outer.text('coverageDirectory') ?? 'coverage'),
    reporters,
    thresholds: thresholdsOf(outer, root),
  };
}

import { join, relative, sep } from 'node:path';
import type { CoverageSettings } from '@gunner/front-end';
import picomatch from 'picomatch';
import { globSync } from 'tinyglobby';

const SCRIPT = /\.(?:[cm]?[jt]s|[jt]sx)$/;
const NEVER = /(?:^|\/)node_modules\/|(?:^|\/)\.(?!\.\/)|\.d\.[cm]?ts$/;
const TESTS_AND_CONFIGURATION =
  /(?:^|\/)(?:tests?|__tests__|__mocks__|fixtures|__fixtures__)\/|\.(?:test|spec)\.[^/]+$|^[^/]*\.config\.[^/]+$/;

/** The coverage settings for the files under one folder. */
export interface CoverageScope extends CoverageSettings {
  readonly root: string;
}

/** What to measure. It survives JSON. */
export interface CoverageSetup {
  /** A file goes by the scope whose root is nearest to it. The first one names the reports. */
  readonly scopes: readonly CoverageScope[];
  /** The test files and preloaded modules, as absolute paths. They are never measured. */
  readonly testFiles: readonly string[];
}

export const pathIn = (root: string, file: string): string =>
  relative(root, file).replaceAll(sep, '/');

/** A pattern stands for the files that it matches, and for those in the folders that it matches. */
const withFolders = (patterns: readonly string[]): string[] =>
  patterns.map(one => one.replace(/^\.\/|\/$/g, '')).flatMap(one => [one, `${one}/**`]);

export const matcherOf = (patterns: readonly string[]): ((path: string) => boolean) =>
  picomatch(withFolders(patterns), { dot: true });

const wanted = ({ include = [] }: CoverageScope): string[] =>
  include.filter(pattern => !pattern.startsWith('!'));

function ruleOf(scope: CoverageScope): (file: string) => boolean {
  const { root, include = [], exclude = [], excludePatterns = [] } = scope;
  const negated = include.flatMap(pattern => /^!(.*)/.exec(pattern)?.[1] ?? []);
  const isIncluded = wanted(scope).length > 0 ? matcherOf(wanted(scope)) : undefined;
  const isExcluded = matcherOf([...exclude, ...negated]);
  const patterns = excludePatterns.map(source => new RegExp(source));
  return file => {
    const path = pathIn(root, file);
    if (NEVER.test(path) || isExcluded(path) || patterns.some(one => one.test(file))) return false;
    return isIncluded ? isIncluded(path) : !TESTS_AND_CONFIGURATION.test(path);
  };
}

/** Says which files are measured. */
export class Selection {
  private readonly rules: readonly { scope: CoverageScope; holds: (file: string) => boolean }[];
  private readonly testFiles: ReadonlySet<string>;

  constructor({ scopes, testFiles }: CoverageSetup) {
    const nearestFirst = scopes.toSorted((a, b) => b.root.length - a.root.length);
    this.rules = nearestFirst.map(scope => ({ scope, holds: ruleOf(scope) }));
    this.testFiles = new Set(testFiles);
  }

  has(file: string): boolean {
    if (!SCRIPT.test(file) || this.testFiles.has(file)) return false;
    const around = this.rules.filter(({ scope }) => file.startsWith(join(scope.root, sep)));
    return around.some(({ scope, holds }) => scope.root === around[0]?.scope.root && holds(file));
  }

  /** The files that `include` names, whether or not a test loaded them. */
  included(): string[] {
    return this.rules
      .flatMap(({ scope }) =>
        globSync(withFolders(wanted(scope)), { cwd: scope.root, ignore: '**/node_modules/**' }).map(
          path => join(scope.root, path),
        ),
      )
      .filter(file => this.has(file));
  }
}

import { existsSync, readFileSync } from 'node:fs';
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { type Invocation, UsageError } from './arguments';

const GLOB_SYNTAX = /[*?[\]{}()]/;

function expand(pattern: string): string[] {
  if (!GLOB_SYNTAX.test(pattern) || existsSync(pattern)) return [pattern];
  const { globSync }: typeof import('tinyglobby') = require('tinyglobby');
  return globSync(pattern, { expandDirectories: false }).sort((a, b) => a.localeCompare(b, 'en'));
}

function readIgnoreFile(file: string): string {
  try {
    return readFileSync(file, 'utf8').replace(/^\uFEFF/, '');
  } catch (error) {
    const why = error instanceof Error ? error.message : error;
    throw new UsageError(`Cannot read the ignore file ${file} (${why}). Name one that exists.`);
  }
}

function ignoreRules({ ignoreFiles, ignorePatterns }: Invocation): (file: string) => boolean {
  const texts = [...ignoreFiles.map(readIgnoreFile), ...ignorePatterns];
  if (texts.length === 0) return () => false;
  const ignore: typeof import('ignore') = require('ignore');
  const rules = ignore({ ignorecase: false }).add(texts.flatMap(text => text.split(/\r?\n/)));
  return file => {
    const path = relative('.', file).replaceAll(sep, '/');
    // As in git, the rules say nothing of what is outside the folder.
    return !isAbsolute(path) && ignore.isPathValid(path) && rules.ignores(path);
  };
}

/** The absolute paths to load, in the order of their patterns, each once. */
export function findFiles(invocation: Invocation): string[] {
  const isIgnored = ignoreRules(invocation);
  const files = invocation.patterns.flatMap(expand).map(file => resolve(file));
  return [...new Set(files)].filter(file => !isIgnored(file));
}

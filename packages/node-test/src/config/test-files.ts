import { statSync } from 'node:fs';
import { resolve } from 'node:path';

const SCRIPT = '{js,cjs,mjs,ts,cts,mts}';
const USUAL = [`**/{*[._-]test,test-*,test}.${SCRIPT}`, `**/test/**/*.${SCRIPT}`];

function glob(patterns: readonly string[], cwd: string): string[] {
  const { globSync }: typeof import('tinyglobby') = require('tinyglobby');
  const ignore = ['**/node_modules/**', '**/*.d.{ts,cts,mts}'];
  return globSync([...patterns], { cwd, ignore, expandDirectories: false }).map(path =>
    resolve(cwd, path),
  );
}

/** The files that `node --test` would run with these arguments. A folder is searched, as by Node 20. */
export function findTestFiles(patterns: readonly string[], root: string): string[] {
  const wanted = patterns.filter(pattern => !pattern.startsWith('!'));
  const unwanted = patterns.filter(pattern => pattern.startsWith('!'));
  const leftOut = new Set(unwanted.flatMap(pattern => glob([pattern.slice(1)], root)));
  const found = (wanted.length > 0 ? wanted : ['.']).flatMap(pattern => {
    const path = resolve(root, pattern);
    const stat = statSync(path, { throwIfNoEntry: false });
    if (!stat) return glob([pattern], root);
    if (!stat.isDirectory()) return [path];
    return glob(path !== root && /[\\/]test$/.test(path) ? [`**/*.${SCRIPT}`] : USUAL, path);
  });
  return [...new Set(found)].filter(path => !leftOut.has(path)).sort();
}

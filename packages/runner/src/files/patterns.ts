import { existsSync, realpathSync, statSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';

const GLOB_MARK = /[*?[\]{}()]/;

/** What one argument stands for. Paths are absolute. */
export type Match =
  | { readonly kind: 'file'; readonly path: string; readonly line?: number }
  | { readonly kind: 'folder'; readonly path: string }
  | { readonly kind: 'glob'; readonly base: string; readonly glob: string }
  | { readonly kind: 'missing' };

/** A path as events name it: relative, with `/`. */
export function portable(cwd: string, path: string): string {
  const inside = path.startsWith(cwd + sep);
  return (inside ? path.slice(cwd.length + 1) : relative(cwd, path)).replaceAll(sep, '/');
}

/** A path that comes into the project through a link is named as the project names it. */
function withinProject(path: string, cwd: string): string {
  if (path.startsWith(cwd + sep)) return path;
  const real = realpathSync(path);
  return (real + sep).startsWith(cwd + sep) ? real : path;
}

/** A name that exists means itself, whatever signs it holds. Only the rest is read as a glob. */
export function readPattern(pattern: string, cwd: string): Match {
  const text = existsSync(resolve(cwd, pattern)) ? pattern : pattern.replaceAll('\\', '/');
  const path = resolve(cwd, text);
  if (existsSync(path)) {
    const kind = statSync(path).isDirectory() ? 'folder' : 'file';
    return { kind, path: withinProject(path, cwd) };
  }

  const [, file, line] = /^(.+?):(\d+)(?::\d+)?$/.exec(text) ?? [];
  if (file && existsSync(resolve(cwd, file))) {
    return { kind: 'file', path: withinProject(resolve(cwd, file), cwd), line: Number(line) };
  }
  if (!GLOB_MARK.test(text)) return { kind: 'missing' };

  const parts = text.split('/');
  let base = text.startsWith('/') ? resolve('/') : cwd;
  while (parts.length > 1 && existsSync(resolve(base, `${parts[0] || '.'}/`))) {
    base = resolve(base, `${parts.shift() || '.'}/`);
  }
  return { kind: 'glob', base, glob: parts.join('/') };
}

/** The files that a glob matches, or that lie in a folder that it matches. Git has no say here. */
export function expandGlob({ base, glob }: { base: string; glob: string }): Set<string> {
  const { globSync }: typeof import('tinyglobby') = require('tinyglobby');
  const matched = globSync(glob, {
    cwd: base,
    ignore: '**/node_modules/**',
    followSymbolicLinks: true,
  });
  return new Set(matched.map(file => join(base, file)));
}

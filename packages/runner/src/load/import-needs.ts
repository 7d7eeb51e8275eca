import { readFileSync, statSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { isScript } from '../files/walk';
import { frontEndFor } from './front-ends';
import { needsTypeScript } from './typescript';

// An earlier test file may have left stubs in their place.
const fs = { readFileSync, statSync };

/** The hooks that a file's imports call for. They must be in place before it starts to load. */
export interface Needs {
  readonly typeScript: boolean;
  readonly frontEnd: boolean;
}

interface Scan extends Needs {
  /** The project's own files that it imports. */
  readonly imported: readonly string[];
}

/** Only those that cannot well be a part of a string. JSDoc names types by `import()`. */
const COMMENT = /^[ \t]*\/\/.*|(?<=^|[\s(])\/\*\*\s[\s\S]*?\*\//gm;

const NOTHING: Scan = { typeScript: false, frontEnd: false, imported: [] };
const scans = new Map<string, Scan>();

function isFile(path: string): boolean {
  try {
    return fs.statSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    return false;
  }
}

function scriptFor(specifier: string, folder: string): string[] {
  const path = resolve(folder, specifier);
  if (!specifier.startsWith('.') || /[\\/]node_modules[\\/]/.test(path)) return [];
  const spellings = [path, path.replace(/js$/, 'ts'), `${path}.ts`, resolve(path, 'index.ts')];
  const found = spellings.find(spelling => isScript(spelling) && isFile(spelling));
  return found ? [found] : [];
}

/** Goes by what a file seems to import. A wrong guess only loads a hook that was not needed. */
function scan(path: string, source: string): Scan {
  if (!source.includes('import') && !source.includes('export')) return NOTHING;
  const folder = dirname(path);
  const specifiers = Array.from(
    source.replace(COMMENT, '').matchAll(/\b(?:from|import)\s*\(?\s*['"]([^'"\n]+)['"]/g),
    match => match[1] ?? '',
  );
  return {
    typeScript: specifiers.some(specifier => needsTypeScript(specifier, folder)),
    frontEnd: specifiers.some(frontEndFor),
    imported: specifiers.flatMap(specifier => scriptFor(specifier, folder)),
  };
}

function scanOnce(path: string): Scan {
  let found = scans.get(path);
  try {
    found ??= scan(path, fs.readFileSync(path, 'utf8'));
  } catch {
    // Loading it will say what is wrong with it.
    found = NOTHING;
  }
  scans.set(path, found);
  return found;
}

/** What a file needs, with all that it imports by relative paths, directly or not. */
export function needsOf(path: string, source: string): Needs {
  let { typeScript, frontEnd, imported } = scan(path, source);
  const reached = new Set(imported);
  for (const file of reached) {
    const inner = scanOnce(file);
    typeScript ||= inner.typeScript;
    frontEnd ||= inner.frontEnd;
    for (const next of inner.imported) reached.add(next);
  }
  return { typeScript, frontEnd };
}

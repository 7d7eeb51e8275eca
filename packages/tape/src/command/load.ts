import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, extname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Invocation } from './arguments';

const requireHere = createRequire(resolve('tape'));
const moduleFolders = new Map<string, boolean>();

function holdsModules(folder: string): boolean {
  let answer = moduleFolders.get(folder);
  if (answer !== undefined) return answer;
  const manifest = join(folder, 'package.json');
  answer = existsSync(manifest)
    ? JSON.parse(readFileSync(manifest, 'utf8').replace(/^\uFEFF/, '')).type === 'module'
    : dirname(folder) !== folder && holdsModules(dirname(folder));
  moduleFolders.set(folder, answer);
  return answer;
}

function isModule(file: string): boolean {
  const extension = extname(file);
  if (extension === '.mjs' || extension === '.mts') return true;
  // A hook that was loaded with --require expects to be asked, whatever the package's type.
  const isHooked = extension !== '.js' && extension in require.extensions;
  return ['.js', '.ts'].includes(extension) && !isHooked && holdsModules(dirname(file));
}

/** CommonJS files load synchronously, so that nothing they schedule runs between them. */
export function loadFile(file: string): Promise<unknown> | undefined {
  if (isModule(file)) return import(pathToFileURL(file).href);
  requireHere(file);
  return undefined;
}

export function preload({
  how,
  name,
}: Invocation['preloads'][number]): Promise<unknown> | undefined {
  if (how === 'import') return import(name.startsWith('node:') ? name : importable(name));
  requireHere(name);
  return undefined;
}

function importable(name: string): string {
  return pathToFileURL(requireHere.resolve(name)).href;
}

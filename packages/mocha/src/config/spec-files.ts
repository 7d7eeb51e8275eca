import { readdirSync, statSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { isOn, listOf, type Options, textsOf } from './options';

const USUAL = '**/*.{test,spec}.{js,cjs,mjs,jsx,ts,cts,mts,tsx}';

function statOf(path: string) {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

function glob(pattern: string, cwd: string, dot = false): string[] {
  const { globSync }: typeof import('tinyglobby') = require('tinyglobby');
  const ignore = pattern === USUAL ? ['**/node_modules/**'] : [];
  return globSync(pattern, { cwd, dot, ignore, expandDirectories: false }).map(path =>
    resolve(cwd, path),
  );
}

/** The files that Mocha would load in `root`, in its order, without those of the setting `file`. */
export function findSpecFiles(options: Options, root: string): string[] {
  const given = listOf(options, 'extension');
  const extensions = (given.length > 0 ? given : ['js', 'cjs', 'mjs']).map(extension =>
    extension.startsWith('.') ? extension : `.${extension}`,
  );

  const inFolder = (folder: string): string[] =>
    readdirSync(folder)
      .sort()
      .flatMap(name => {
        const path = join(folder, name);
        const stat = statOf(path);
        if (stat?.isDirectory()) return isOn(options, 'recursive') ? inFolder(path) : [];
        const isScript = extensions.some(extension => name.endsWith(extension));
        return stat?.isFile() && isScript && !name.startsWith('.') ? [path] : [];
      });

  const find = (spec: string): string[] => {
    const path = resolve(root, spec);
    const stat = statOf(path);
    if (stat) return stat.isDirectory() ? inFolder(path) : [path];
    const found = /[*?[{(]/.test(spec)
      ? glob(spec, root)
      : extensions.map(extension => path + extension).filter(file => statOf(file)?.isFile());
    return found.sort((a, b) => a.localeCompare(b, 'en'));
  };

  const specs = textsOf(options, 'spec');
  const ignored = new Set(textsOf(options, 'ignore').flatMap(pattern => glob(pattern, root, true)));
  const found = new Set((specs.length > 0 ? specs : ['test']).flatMap(find));
  // Mocha would find nothing to run, so the names must have been in a script that is now gone.
  if (found.size === 0 && specs.length === 0)
    for (const path of glob(USUAL, root).sort()) found.add(path);
  const files = [...found].filter(path => !ignored.has(path));
  return isOn(options, 'sort') ? files.sort() : files;
}

/** Files under `test` that are named as tests, and that Mocha's defaults pass over. */
export function findPassedOver(options: Options, root: string): string[] {
  if (['spec', 'recursive', 'ignore'].some(name => options.has(name))) return [];
  const listed = new Set(findSpecFiles(options, root));
  return glob(USUAL, join(root, 'test')).filter(
    path => !listed.has(path) && !/fixtures/.test(relative(root, path)),
  );
}

import type { Configuration } from './configuration';

const isModule = (file: string): boolean => file.endsWith('.mjs');

/** The absolute paths to load, in Japa's order: sorted, `.mjs` last. Throws when there are none. */
export function findFiles({ files = [], filter }: Configuration): string[] {
  if (files.length === 0) return [];
  const { globSync }: typeof import('tinyglobby') = require('tinyglobby');
  const found = globSync(files, { absolute: true, expandDirectories: false }).sort();
  const kept = filter ? found.filter(file => filter(file)) : found;
  if (kept.length > 0) return [...kept.filter(file => !isModule(file)), ...kept.filter(isModule)];
  throw new Error(
    found.length === 0
      ? `No file in ${process.cwd()} matches ${[files].flat().join(', ')}. Correct "files" in configure().`
      : `"filter" in configure() left out all ${found.length} files. Return true for those to load.`,
  );
}

/** Goes through `require` where it can, so that hooks such as ts-node's apply. */
export function loadFile(file: string, { experimentalEsmSupport }: Configuration): unknown {
  if (!experimentalEsmSupport && !isModule(file)) return void require(file);
  const { href } = process.getBuiltinModule('node:url').pathToFileURL(file);
  return import(href).then(() => {});
}

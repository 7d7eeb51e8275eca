import { dirname, join } from 'node:path';
import { existsSync, readFileSync } from './file-system';
import { isObject, type Values } from './section';

/** The newest major version whose behaviour we know. */
const NEWEST = 5;

const EXTENSIONS = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'];
const named = (stems: readonly string[], extensions: readonly string[]): string[] =>
  stems.flatMap(stem => extensions.map(extension => `${stem}.${extension}`));

/** In Vitest's order of preference. */
export const CONFIG_NAMES = named(['vitest.config', 'vite.config'], EXTENSIONS);
export const WORKSPACE_NAMES = named(
  ['vitest.workspace', 'vitest.projects'],
  [...EXTENSIONS, 'json'],
);

export const fileIn = (folder: string, names: readonly string[]): string | undefined =>
  names.map(name => join(folder, name)).find(path => existsSync(path));

/** The folder and those above it, nearest first. */
export const foldersUp = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...foldersUp(dirname(folder))];

/** A folder's package.json. One that is missing or broken says nothing. */
export function manifestIn(folder: string): Values {
  try {
    const text = readFileSync(join(folder, 'package.json'), 'utf8');
    const manifest: unknown = JSON.parse(text.replace(/^\uFEFF/, ''));
    return isObject(manifest) ? manifest : {};
  } catch {
    return {};
  }
}

/** The range with which a package asks for Vitest, if it does. */
export function vitestRangeIn(folder: string): unknown {
  const { dependencies, devDependencies } = manifestIn(folder);
  return Object(devDependencies).vitest ?? Object(dependencies).vitest;
}

/** The major version of the Vitest that is installed for a folder, or else that its package asks for. */
export function vitestVersion(folder: string): number {
  for (const above of foldersUp(folder)) {
    const stated = manifestIn(join(above, 'node_modules/vitest')).version ?? vitestRangeIn(above);
    const major = /(?:^|@)[\s^~>=v]*(\d+)/.exec(String(stated))?.[1];
    if (major) return Math.max(1, Number(major));
  }
  return NEWEST;
}

/** The major version of the Vite that is installed for a folder, or else that came with this Vitest. */
export function viteVersion(folder: string, vitest: number): number {
  const versions = foldersUp(folder).map(
    above => manifestIn(join(above, 'node_modules/vite')).version,
  );
  return Number.parseInt(String(versions.find(Boolean)), 10) || Math.max(5, vitest + 3);
}

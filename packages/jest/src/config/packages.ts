import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ConfigError } from '@gunner/front-end';
import { resolveModule } from '@gunner/loader';
import { type Fields, fieldsAt, type Options } from './options';

const NEWEST_MAJOR = 30;
const MODULE_EXTENSIONS = ['.js', '.mjs', '.cjs', '.jsx', '.ts', '.mts', '.cts', '.tsx', '.json'];

/** Each also matches a string, as its first group, so that what is inside one is passed over. */
const COMMENT = /("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[\s\S]*?\*\/|^\uFEFF/g;
const LAST_COMMA = /("(?:[^"\\]|\\.)*")|,(?=\s*[\]}])/g;

export function readJson(file: string): unknown {
  try {
    // Jest, Babel and TypeScript allow comments, and the last two a comma after the last item.
    const text = readFileSync(file, 'utf8').replace(COMMENT, '$1').replace(LAST_COMMA, '$1');
    return JSON.parse(text.trim() || '{}');
  } catch (error) {
    throw new ConfigError(`${file} cannot be read as JSON: ${Object(error).message}`);
  }
}

export function manifestIn(folder: string): Fields {
  const file = join(folder, 'package.json');
  return existsSync(file) ? fieldsAt(readJson(file)) : {};
}

/** A folder and all those above it. */
export const foldersFrom = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...foldersFrom(dirname(folder))];

export const nearestFile = (folder: string, name: string): string | undefined =>
  foldersFrom(folder)
    .map(each => join(each, name))
    .find(existsSync);

export const dependenciesOf = (manifest: Fields): Fields => ({
  ...fieldsAt(manifest, 'dependencies'),
  ...fieldsAt(manifest, 'devDependencies'),
});

/** Resolves each name from the module before it, as strict package managers require. */
export function findModule(root: string, ...chain: string[]): string | undefined {
  const options = { extensions: MODULE_EXTENSIONS };
  return chain.reduce<string | undefined>(
    (from, name) =>
      from &&
      (resolveModule(name, from, { ...options, kind: 'require' }) ??
        resolveModule(name, from, { ...options, kind: 'import' })),
    join(root, 'package.json'),
  );
}

/** The path of a module that the option `key` names. */
export function moduleNamed(options: Options, key: string, name: string): string {
  const found = findModule(options.root, options.rooted(name));
  if (found) return found;
  throw options.error(key, `names ${name}, which was not found from ${options.root}.`);
}

/** The major version of Jest that a folder has installed or asks for, or else the newest. */
export function jestMajorAt(folder: string): number {
  const installed = findModule(folder, 'jest/package.json');
  const asked = foldersFrom(folder).map(each => dependenciesOf(manifestIn(each)).jest);
  const versions = [installed && fieldsAt(readJson(installed)).version, ...asked];
  const majors = versions.map(version => Number(/^\D{0,2}(\d+)/.exec(String(version))?.[1]));
  return majors.find(major => major > 0) ?? NEWEST_MAJOR;
}

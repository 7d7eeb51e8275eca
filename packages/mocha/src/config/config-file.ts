import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { ConfigError } from '@gunner/front-end';
import stripComments from 'strip-json-comments';
import type { Entries } from './options';

/** In Mocha's order of precedence. */
const NAMES = ['cjs', 'js', 'mjs', 'yaml', 'yml', 'jsonc', 'json'].map(end => `.mocharc.${end}`);

/** The configuration file in this folder, or in the nearest one above it. */
export function findConfigFile(folder: string): string | undefined {
  const found = NAMES.map(name => join(folder, name)).find(path => existsSync(path));
  return found ?? (dirname(folder) === folder ? undefined : findConfigFile(dirname(folder)));
}

async function parse(path: string): Promise<unknown> {
  if (/\.[cm]?js$/.test(path)) {
    const { loadConfig }: typeof import('@gunner/loader') = require('@gunner/loader');
    const exported = await loadConfig(path);
    return exported.default ?? exported;
  }
  const text = readFileSync(path, 'utf8').replace(/^\uFEFF/, '');
  if (!/\.ya?ml$/.test(path)) return JSON.parse(stripComments(text));
  const yaml: typeof import('yaml') = require('yaml');
  return yaml.parse(text, { merge: true }) ?? {};
}

/** The settings in an object, followed by those of the file that it extends. */
export async function entriesOf(
  value: unknown,
  path: string,
  extending: readonly string[] = [],
): Promise<Entries> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new ConfigError(`Mocha's configuration in ${path} must be an object of settings.`);
  }
  const entries: Entries = Object.entries(value);
  if (!('extends' in value)) return entries;
  let base: string;
  try {
    base = createRequire(path).resolve(String(value.extends));
  } catch {
    throw new ConfigError(`${path} extends "${value.extends}", which was not found.`);
  }
  if (extending.includes(base)) throw new ConfigError(`${base} extends itself, by way of ${path}.`);
  return [...entries, ...(await readConfigFile(base, [...extending, path]))];
}

export async function readConfigFile(
  path: string,
  extending?: readonly string[],
): Promise<Entries> {
  let value: unknown;
  try {
    value = await parse(path);
  } catch (thrown) {
    const reason = thrown instanceof Error ? thrown.message : String(thrown);
    throw new ConfigError(`Mocha's configuration in ${path} cannot be read: ${reason}`);
  }
  return entriesOf(value, path, extending);
}

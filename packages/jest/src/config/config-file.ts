import { existsSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { ConfigError } from '@gunner/front-end';
import { loadConfig } from '@gunner/loader';
import { type Fields, isFields, Options } from './options';
import { findModule, manifestIn, readJson } from './packages';
import { TS_JEST_EXPORTS } from './ts-jest-presets';

const EXTENSIONS = ['js', 'ts', 'mjs', 'mts', 'cjs', 'cts', 'json'];

/** What a configuration file can import although it is not installed. */
const STAND_INS: Readonly<Record<string, Fields>> = {
  jest: { defineConfig: (config: unknown) => config },
  'ts-jest': TS_JEST_EXPORTS,
  'ts-jest/utils': TS_JEST_EXPORTS,
};

/** The files in a folder that configure Jest. */
export function configFilesIn(folder: string): string[] {
  const files = EXTENSIONS.map(end => join(folder, `jest.config.${end}`)).filter(existsSync);
  const { jest } = manifestIn(folder);
  if (!jest) return files;
  return [
    ...new Set([...files, resolve(folder, typeof jest === 'string' ? jest : 'package.json')]),
  ];
}

/** What a JSON file holds, or a module exports by default. */
export async function exportOf(file: string): Promise<unknown> {
  if (!/\.[cm]?[jt]s$/.test(file)) return readJson(file);
  const missing = Object.entries(STAND_INS).filter(([name]) => !findModule(dirname(file), name));
  const provide = Object.fromEntries(missing.map(([name, exports]) => [name, () => exports]));
  try {
    const namespace = await loadConfig(file, { provide });
    const exported = namespace.default ?? { ...namespace };
    return isFields(exported) && exported.__esModule ? exported.default : exported;
  } catch (cause) {
    throw new ConfigError(`${file} could not be loaded: ${Object(cause).message}`, { cause });
  }
}

/** Options whose `rootDir`, if they have one, is relative to `folder`. */
export function optionsOf(fields: unknown, file: string, folder = dirname(file)): Options {
  if (!isFields(fields)) throw new ConfigError(`${file} must give an object of Jest's options.`);
  const unrooted = new Options(fields, file, folder);
  return new Options(fields, file, unrooted.path(unrooted.text('rootDir') ?? '.'));
}

export async function readConfigFile(file: string): Promise<Options> {
  if (basename(file) === 'package.json')
    return optionsOf(manifestIn(dirname(file)).jest ?? {}, file);
  if (!existsSync(file)) throw new ConfigError(`Jest's configuration ${file} does not exist.`);
  const exported = await exportOf(file);
  return optionsOf(typeof exported === 'function' ? await exported() : exported, file);
}

/** The configuration that Jest would find in a folder, which may be its defaults. */
export function readConfigIn(folder: string, major: number): Promise<Options> {
  const files = configFilesIn(folder);
  // Jest 27 warns, and takes the first.
  if (files.length > 1 && major > 27) {
    throw new ConfigError(`Jest is configured both in ${files.join(' and in ')}. Keep one.`);
  }
  return readConfigFile(files[0] ?? join(folder, 'package.json'));
}

import { dirname, join, relative } from 'node:path';
import { ConfigError } from '@gunner/front-end';
import { loadConfig, type Provider, readSource, resolveModule } from '@gunner/loader';
import { configDefaults } from './defaults';
import { loadEnv } from './env-files';
import { mergeConfig } from './merge';

const same = (config: unknown): unknown => config;

/** The installed Vite's entry, if there is one. Under pnpm only Vitest may be able to find it. */
export function findVite(folder: string): string | undefined {
  const from = join(folder, 'package.json');
  const vitest = resolveModule('vitest/package.json', from);
  return (
    resolveModule('vite', from, { kind: 'import' }) ??
    (vitest && resolveModule('vite', vitest, { kind: 'import' }))
  );
}

/** What configurations import. Ours load at once, and work where Vitest is not installed. */
export function configModules(folder: string, major: number): Record<string, Provider> {
  const defaults = configDefaults(major);
  const vitest = {
    defineConfig: same,
    defineProject: same,
    defineWorkspace: same,
    mergeConfig,
    configDefaults: defaults,
    coverageConfigDefaults: defaults.coverage,
    defaultInclude: defaults.include,
    defaultExclude: defaults.exclude,
    defaultBrowserPort: 63315,
    extraInlineDeps: [],
  };
  const normalizePath = (path: string): string => path.replaceAll('\\', '/');
  const vite = { defineConfig: same, mergeConfig, loadEnv, normalizePath };
  return { 'vitest/config': () => vitest, ...(!findVite(folder) && { vite: () => vite }) };
}

/** A path as messages give it. */
export const shown = (path: string): string => relative(process.cwd(), path) || '.';

export const messageOf = (error: unknown): string =>
  error instanceof Error ? error.message : String(error);

/** A configuration can be a promise, or a function that is told the mode. */
export const evaluated = async (config: unknown, mode: string): Promise<unknown> =>
  typeof config === 'function'
    ? config({ command: 'serve', mode, isSsrBuild: false, isPreview: false })
    : config;

/** The default export of a configuration or workspace file. */
export async function readConfigFile(path: string, major: number, mode: string): Promise<unknown> {
  try {
    if (path.endsWith('.json')) return JSON.parse(readSource(path));
    const provide = configModules(dirname(path), major);
    const module = await loadConfig(path, { interop: 'vite', provide });
    return await evaluated(await module.default, mode);
  } catch (cause) {
    throw new ConfigError(`${shown(path)} could not be loaded: ${messageOf(cause)}`, { cause });
  }
}

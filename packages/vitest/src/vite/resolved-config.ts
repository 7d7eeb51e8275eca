import { join } from 'node:path';
import { resolveModule } from '@gunner/loader';
import { aliasList, mergeConfig } from '../config/merge';
import type { Values } from '../config/section';
import { ASSET } from './assets';
import type { Plugin } from './plugins';

/** What plugins are given in place of Vite's `ResolvedConfig`: the project's, over Vite's defaults. */
export function resolvedConfig(
  config: Values,
  known: { root: string; mode: string; env: Values; plugins: readonly Plugin[] },
): Values {
  const { root } = known;
  const ignore = (): void => {};
  const defaults = {
    base: '/',
    command: 'serve',
    isProduction: false,
    isWorker: false,
    appType: 'spa',
    publicDir: join(root, 'public'),
    cacheDir: join(root, 'node_modules/.vite'),
    envDir: root,
    inlineConfig: {},
    configFileDependencies: [],
    define: {},
    css: {},
    ssr: {},
    esbuild: {},
    optimizeDeps: {},
    experimental: {},
    environments: {},
    resolve: { conditions: [], dedupe: [] },
    server: { fs: { allow: [root] } },
    build: { outDir: 'dist', assetsDir: 'assets', ssr: false, sourcemap: false, rollupOptions: {} },
    logger: { info: ignore, warn: ignore, warnOnce: ignore, error: ignore, clearScreen: ignore },
    createResolver: () => async (id: string, importer?: string) =>
      resolveModule(id, importer ?? join(root, 'index.html'), { kind: 'import' }),
  };
  const merged = mergeConfig(mergeConfig(defaults, config), { server: { hmr: false } });
  const resolve = Object(merged.resolve);
  return {
    ...merged,
    ...known,
    assetsInclude: (path: string) => ASSET.test(path),
    resolve: { ...resolve, alias: aliasList(resolve.alias) },
  };
}

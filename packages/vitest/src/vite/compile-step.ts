import { pathToFileURL } from 'node:url';
import type { Transform } from '@gunner/loader';
import { findVite } from '../config/read-file';
import type { Section } from '../config/section';
import { partsOf } from './assets';

/** Plugins ask for a part of a file with an id such as `App.vue?vue&type=script&lang.ts`. */
const LANGUAGE = /\.(?:[cm]?(ts)|(tsx|jsx))$/;

/**
 * Compiles TypeScript and JSX with the project's Vite, for the plugins that come after Vite's
 * compiler and expect JavaScript. Modules that no such plugin `wants` are left to the loader.
 */
export function compileStep(
  config: Section,
  root: string,
  wants: (id: string) => boolean,
): Transform {
  let entry: string | undefined;
  const languageOf = (id: string): string | undefined =>
    (LANGUAGE.exec(id) ?? LANGUAGE.exec(partsOf(id).path))?.slice(1).find(Boolean);
  return {
    matches(id) {
      if (!languageOf(id) || !wants(id)) return false;
      entry ??= findVite(root) ?? '';
      return entry !== '';
    },
    async run(source, id) {
      const vite = await import(pathToFileURL(entry ?? '').href);
      const key = vite.transformWithOxc ? 'oxc' : 'esbuild';
      const { include, exclude, jsxInject, jsxRefreshInclude, jsxRefreshExclude, ...own } = Object(
        config.get(key),
      );
      const options = { ...own, sourcemap: true, target: 'esnext' };
      const { path } = partsOf(id);
      const { code, map } = await (vite.transformWithOxc
        ? vite.transformWithOxc(source, path, { ...options, lang: languageOf(id) })
        : vite.transformWithEsbuild(source, path, { ...options, loader: languageOf(id) }));
      return { code, map };
    },
  };
}

import { createRequire } from 'node:module';
import { join } from 'node:path';
import { registerInPlaceOf } from './tsx';

export { loadModule } from '@gunner/loader';

/** Finds a file or package as `require` would in `cwd`. */
export function resolveFrom(cwd: string, specifier: string): string | undefined {
  for (const candidate of [specifier, `./${specifier}`]) {
    for (const ending of ['', '.ts']) {
      try {
        return createRequire(join(cwd, 'gunner.js')).resolve(candidate + ending);
      } catch {
        // The next spelling may be the one.
      }
    }
  }
  return registerInPlaceOf(specifier, cwd);
}

/** The default export, through the wrappers that `import` and compilers put around it. */
export function defaultExport(exported: unknown): unknown {
  const isWrapper = typeof exported === 'object' && exported !== null && 'default' in exported;
  return isWrapper && exported.default !== exported ? defaultExport(exported.default) : exported;
}

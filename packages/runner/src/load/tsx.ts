import { createRequire } from 'node:module';
import { join } from 'node:path';

/**
 * Gunner 0.1 came with tsx, and its manual said `--import tsx`. For a project that has no tsx of its
 * own, this gives the path of our module that does the same.
 */
export function registerInPlaceOf(specifier: string, cwd: string): string | undefined {
  if (!/^tsx(?:\/(?:cjs|esm))?$/.test(specifier)) return undefined;
  try {
    createRequire(join(cwd, 'gunner.js')).resolve('tsx/package.json');
    return undefined;
  } catch {
    return join(require.resolve('@gunner/loader'), '..', 'gunner.loader.register.cjs');
  }
}

// The build puts this at the top of the all-in-one's entries that start a run. It loads the bundles
// that they are about to require by way of the code cache. Where it does nothing, as in a user's
// own bundle or in a checkout, their `require` loads them as usual.

import { CodeCache } from './code-cache';
import { takeFileSystem } from './file-system';

/** Set by the build. Each entry has a cache of its own, since it calls other functions. */
declare const ENTRY: string;
/** Set by the build: the bundles' names in the order to load them, with spaces between. */
declare const BUNDLES: string;

function preload(): void {
  const Module = process.getBuiltinModule('node:module');
  const { env, versions } = process;
  const isPlainNode = module instanceof Module && !versions.bun && !versions.deno;
  if (!isPlainNode || env.NODE_DISABLE_COMPILE_CACHE || env.NODE_V8_COVERAGE) return;

  const { basename, join } = process.getBuiltinModule('node:path');
  const packages = join(module.path, '../..');
  const fs = takeFileSystem();
  if (!fs || basename(packages) !== 'node_modules') return;
  const cache = new CodeCache(fs, join(packages, '.cache/gunner-code'));
  const ownRequire = Module.createRequire(module.filename);

  for (const bundle of BUNDLES.split(' ')) {
    const filename = ownRequire.resolve(`./${bundle}.cjs`);
    if (require.cache[filename]) continue;
    const evaluate = cache.compile(filename, `${ENTRY}-${bundle}`).runInThisContext();
    const loaded = Object.assign(new Module(filename, module), { filename, loaded: true });
    evaluate(loaded, loaded.exports, ownRequire, filename, module.path);
    require.cache[filename] = loaded;
  }
}

try {
  preload();
} catch {
  // If anything is wrong with a bundle, the entry's own `require` says so.
}

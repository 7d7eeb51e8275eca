import { join } from 'node:path';
import { withoutStubs } from '../source/without-stubs';

type Full = typeof import('../bin/full');

let loaded: Full | undefined;

/** The bulk of the loader, which takes some milliseconds to load. */
export function full(): Full {
  const bundle: Full =
    loaded ?? withoutStubs(() => require(join(__dirname, 'gunner.loader.full.cjs')));
  loaded = bundle;
  return bundle;
}

/** The same, only if something has needed it before. */
export const fullIfLoaded = (): Full | undefined => loaded;

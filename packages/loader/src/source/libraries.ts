import { createRequire } from 'node:module';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import { once } from './once';
import { withoutStubs } from './without-stubs';

/** Loads a library at its first use, by when a test may have stubbed what it needs to find its native code. */
const library = <Library>(load: () => Library): (() => Library) => once(() => withoutStubs(load));

export const esbuild = library((): typeof import('esbuild') => require('esbuild'));

/**
 * Node 22 cannot require an ES module before 22.12, nor Node 20 one in an archive of Yarn PnP. There
 * it is bundled as CommonJS first.
 */
function requireEsModule(name: string): ReturnType<NodeJS.Require> {
  if (process.features.require_module && !process.versions.pnp) return require(name);
  const entry = require.resolve(name);
  const { outputFiles } = esbuild().buildSync({
    entryPoints: [entry],
    bundle: true,
    write: false,
    platform: 'node',
    packages: 'external',
    define: { 'import.meta.url': JSON.stringify(pathToFileURL(entry)) },
  });
  const bundle = { exports: {} };
  compileFunction(outputFiles[0]?.text ?? '', ['module', 'require'])(bundle, createRequire(entry));
  return bundle.exports;
}

export const oxcParser = library((): typeof import('oxc-parser') => requireEsModule('oxc-parser'));

export const oxcTransform = library((): typeof import('oxc-transform') =>
  requireEsModule('oxc-transform'),
);

export const compilerVersion = library((): string => require('oxc-transform/package.json').version);

export const oxcResolver = library((): typeof import('oxc-resolver') => require('oxc-resolver'));

export const traceMapping = once((): typeof import('@jridgewell/trace-mapping') =>
  require('@jridgewell/trace-mapping'),
);

export const remapping = once((): typeof import('@jridgewell/remapping').default =>
  require('@jridgewell/remapping'),
);

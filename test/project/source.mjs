import { createRequire } from 'node:module';
import { fileURLToPath } from 'node:url';
import { buildSync } from 'esbuild';

/** The exports of a source file that no entry exposes. `path` is relative to packages/. */
export function loadSource(path) {
  const file = fileURLToPath(new URL(`../../packages/${path}`, import.meta.url));
  const { outputFiles } = buildSync({
    entryPoints: [file],
    bundle: true,
    write: false,
    platform: 'node',
    packages: 'external',
    tsconfigRaw: {},
  });
  const module = { exports: {} };
  new Function('module', 'require', outputFiles[0].text)(module, createRequire(file));
  return module.exports;
}

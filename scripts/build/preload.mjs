import { join } from 'node:path';
import { build } from 'esbuild';
import { root } from './workspace.mjs';

const CORE = 'gunner.core';
const PRETTY = 'gunner.reporter-pretty';

/** The entries that start a run, and the bundles that they load. Cached code cannot call `import()`. */
const PRELOADED = {
  'gunner.runner': [CORE, PRETTY],
  'gunner.runner.cli': [CORE, PRETTY],
  'gunner.runner.worker': [CORE],
  'gunner.japa': [CORE, PRETTY],
  'gunner.tape': [CORE],
};

/** What an entry of the all-in-one starts with: src/preload.ts, or nothing. */
export async function preloadFor(file) {
  if (!PRELOADED[file]) return '';
  const { outputFiles } = await build({
    entryPoints: [join(root, 'src/preload.ts')],
    absWorkingDir: root,
    bundle: true,
    write: false,
    platform: 'node',
    format: 'cjs',
    target: 'node20.19',
    define: { ENTRY: JSON.stringify(file), BUNDLES: JSON.stringify(PRELOADED[file].join(' ')) },
  });
  return `"use strict";\n(() => {\n${outputFiles[0].text}})();`;
}

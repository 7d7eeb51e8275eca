import { join } from 'node:path';
import { compile } from './compile.mjs';
import { root } from './workspace.mjs';

const CORE = 'gunner.core';
const PRETTY = 'gunner.reporter-pretty';

/**
 * The entries that start a run, and the bundles that each takes from the code cache. `.main` is the
 * entry's own code, where that is large enough. Cached code cannot call `import()`.
 */
const PRELOADED = {
  'gunner.runner': [CORE, PRETTY],
  'gunner.runner.cli': [CORE, PRETTY, 'gunner.runner.cli.main'],
  'gunner.runner.worker': [CORE, 'gunner.runner.worker.main'],
  'gunner.japa': [CORE, PRETTY],
  'gunner.tape': [CORE, 'gunner.tape.main'],
};

async function preloadFor(entry, bundles) {
  const define = { ENTRY: JSON.stringify(entry), BUNDLES: JSON.stringify(bundles.join(' ')) };
  const { code } = await compile(join(root, 'src/preload.ts'), true, { define });
  return `"use strict";\n(() => {\n${code}})();\n`;
}

/** The files of a bundle in the all-in-one. An entry that starts a run begins with src/preload.ts. */
export async function preloadedFiles(file, code) {
  const bundles = PRELOADED[file];
  if (!bundles) return [[`${file}.cjs`, code]];
  const [hashbang] = /^(?:#!.*\n)?/.exec(code);
  const head = hashbang + (await preloadFor(file, bundles));
  const own = code.slice(hashbang.length);
  if (!bundles.includes(`${file}.main`)) return [[`${file}.cjs`, head + own]];
  // Whoever takes the entry out of `require.cache` wants a fresh copy.
  const forget =
    'if (module.filename) delete require.cache[module.filename.replace(/cjs$/, "main.cjs")];';
  return [
    [`${file}.cjs`, `${head}module.exports = require("./${file}.main.cjs");\n${forget}\n`],
    [`${file}.main.cjs`, own],
  ];
}

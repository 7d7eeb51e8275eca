import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { preloadedFiles } from './preload.mjs';
import { fileOf, INLINED, packageOf, root } from './workspace.mjs';

/** Leaves other packages out of a bundle. In the all-in-one, ours are the files beside it. */
const linking = allInOne => ({
  name: 'linking',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind }) => {
      if (kind === 'entry-point') return undefined;
      if (!allInOne) return { path, external: true };
      if (INLINED.includes(packageOf(path))) return undefined;
      if (!path.startsWith('@gunner/')) return { path, external: true };
      const extension = kind === 'dynamic-import' ? 'mjs' : 'cjs';
      return { path: `./${fileOf(path)}.${extension}`, external: true };
    });
  },
});

function licenceNotices(inputs) {
  const dirs = Object.keys(inputs).flatMap(path => /^.*node_modules\/[^/]+/.exec(path) ?? []);
  return [...new Set(dirs)].map(dir => {
    const licence = readdirSync(join(root, dir)).find(name => /^licen[cs]e/i.test(name));
    const text = readFileSync(join(root, dir, licence), 'utf8').trim();
    return `/*! This file includes ${dir.split('/').at(-1)}.\n\n${text}\n*/\n`;
  });
}

const scriptFiles = (file, code, allInOne) =>
  allInOne ? preloadedFiles(file, code) : [[`${file}.cjs`, code]];

async function compile(source, allInOne, options) {
  const { outputFiles, metafile } = await build({
    entryPoints: [source],
    absWorkingDir: root,
    bundle: true,
    write: false,
    metafile: true,
    platform: 'node',
    target: 'node20.19',
    format: 'cjs',
    plugins: [linking(allInOne)],
    ...options,
  });
  return {
    code: [outputFiles[0].text, ...licenceNotices(metafile.inputs)].join('\n'),
    names: Object.values(metafile.outputs)[0].exports,
  };
}

/**
 * One CommonJS bundle serves `require` and `import`, so a process never holds two copies.
 * Node scans a CommonJS file for export names when it is imported, which on Node 20 takes twice
 * as long as loading core. It scans the one-line bridge instead, and bundlers see through both.
 */
async function libraryFiles({ file, source, callable }, allInOne) {
  const js = callable
    ? 'module.exports = Object.assign(module.exports.default, module.exports);'
    : '';
  const [{ code }, { names }] = await Promise.all([
    compile(source, allInOne, { footer: { js } }),
    compile(source, allInOne, { format: 'esm', logLevel: 'silent' }),
  ]);
  const wrapper = [
    `import { api } from './${file}.bridge.cjs';\n`,
    `export const { ${names.filter(name => name !== 'default').join(', ')} } = api;\n`,
    names.includes('default') ? 'export default api.default;\n' : '',
  ];
  return [
    ...(await scriptFiles(file, code, allInOne)),
    [`${file}.bridge.cjs`, `exports.api = require('./${file}.cjs');\n`],
    [`${file}.mjs`, wrapper.join('')],
  ];
}

async function programFiles({ file, source }, allInOne) {
  return scriptFiles(file, (await compile(source, allInOne)).code, allInOne);
}

/** The JavaScript of a target, as pairs of a path in dist/ and its text. */
export async function bundlesOf({ libraries, programs, allInOne }) {
  const files = await Promise.all([
    ...libraries.map(entry => libraryFiles(entry, allInOne)),
    ...programs.map(entry => programFiles(entry, allInOne)),
  ]);
  return files.flat();
}

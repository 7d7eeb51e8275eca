import { compile } from './compile.mjs';

/**
 * esbuild calls a class that names itself `_Gunner`, and the second of two functions `run2`. This
 * gives exports their names back. Its `keepNames` would slow down the making of every closure.
 */
const RESTORE_NAMES = `for (const [name, value] of Object.entries(module.exports)) {
  const given = typeof value === "function" && Object.getOwnPropertyDescriptor(value, "name")?.value;
  if (typeof given === "string" && given !== name && given.replace(/^_|\\d+$/g, "") === name)
    Object.defineProperty(value, "name", { value: name });
}`;

/**
 * One CommonJS bundle serves `require` and `import`, so a process never holds two copies.
 * Node scans a CommonJS file for export names when it is imported, which on Node 20 takes twice
 * as long as loading core. It scans the one-line bridge instead, and bundlers see through both.
 */
async function libraryFiles({ file, source, callable }, allInOne) {
  const js = [
    RESTORE_NAMES,
    callable ? 'module.exports = Object.assign(module.exports.default, module.exports);' : '',
  ].join('\n');
  const [{ code }, { names }] = await Promise.all([
    compile(source, allInOne, { footer: { js } }),
    compile(source, allInOne, { format: 'esm', logLevel: 'silent' }),
  ]);
  const wrapper = [
    `import { api as $api } from './${file}.bridge.cjs';\n`,
    `export const { ${names.filter(name => name !== 'default').join(', ')} } = $api;\n`,
    names.includes('default') ? 'export default $api.default;\n' : '',
  ];
  return [
    [`${file}.cjs`, code],
    [`${file}.bridge.cjs`, `exports.api = require('./${file}.cjs');\n`],
    [`${file}.mjs`, wrapper.join('')],
  ];
}

async function programFiles({ file, source }, allInOne) {
  return [[`${file}.cjs`, (await compile(source, allInOne)).code]];
}

/** The JavaScript of a target, as pairs of a path in dist/ and its text. */
export async function bundlesOf({ libraries, programs, allInOne }) {
  const files = await Promise.all([
    ...libraries.map(entry => libraryFiles(entry, allInOne)),
    ...programs.map(entry => programFiles(entry, allInOne)),
  ]);
  return files.flat();
}

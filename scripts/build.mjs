// Builds the named packages (all when none is named) into their dist/ folders.
import { chmodSync, existsSync, mkdirSync, readdirSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

const root = join(dirname(fileURLToPath(import.meta.url)), '..');

/** Entries whose CommonJS module is its default export, with the named exports as properties. */
const callable = new Set(['runner', 'core.legacy', 'tape', 'japa']);

function entriesOf(folder) {
  const src = join(root, 'packages', folder, 'src');
  const libraries = ['', 'legacy', 'testing'].map(sub => ({
    name: sub ? `${folder}.${sub}` : folder,
    source: join(src, sub, 'index.ts'),
  }));
  const programs = (existsSync(join(src, 'bin')) ? readdirSync(join(src, 'bin')) : []).map(
    file => ({
      name: `${folder}.${file.replace(/\.ts$/, '')}`,
      source: join(src, 'bin', file),
      program: true,
    }),
  );
  return [...libraries, ...programs].filter(entry => existsSync(entry.source));
}

function put(file, text) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(`${file}.${process.pid}`, text);
  renameSync(`${file}.${process.pid}`, file);
}

async function bundle(folder, { name, source, program }) {
  const options = {
    entryPoints: [source],
    bundle: true,
    write: false,
    platform: 'node',
    target: 'node20.19',
    packages: 'external',
    external: ['@gunner/*'],
  };
  const footer = callable.has(name)
    ? 'module.exports = Object.assign(module.exports.default, module.exports);'
    : '';
  const cjs = await build({ ...options, format: 'cjs', footer: { js: footer } });
  const file = join(root, 'packages', folder, 'dist', `gunner.${name}`);
  put(`${file}.cjs`, cjs.outputFiles[0].text);
  if (program) return chmodSync(`${file}.cjs`, 0o755);

  const { metafile } = await build({ ...options, format: 'esm', metafile: true });
  const names = Object.values(metafile.outputs)[0].exports;
  const lines = [
    `import api from './gunner.${name}.cjs';`,
    `export const { ${names.filter(key => key !== 'default').join(', ')} } = api;`,
    names.includes('default') ? 'export default api.default;' : '',
  ];
  put(`${file}.mjs`, `${lines.join('\n')}\n`);
}

const folders =
  process.argv.length > 2 ? process.argv.slice(2) : readdirSync(join(root, 'packages'));
await Promise.all(folders.flatMap(folder => entriesOf(folder).map(entry => bundle(folder, entry))));

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { pages } from './page.mjs';
import { ALWAYS_INLINED, fileOf, INLINED, packageOf, root } from './workspace.mjs';

/** Leaves other packages out of a bundle. In the all-in-one, ours are the files beside it. */
const linking = allInOne => ({
  name: 'linking',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^./]/ }, ({ path, kind, importer }) => {
      if (kind === 'entry-point' || ALWAYS_INLINED.includes(packageOf(path))) return undefined;
      // An inlined library brings its own dependencies along.
      if (importer.includes('node_modules') && !importer.startsWith(join(root, 'packages')))
        return undefined;
      if (!allInOne) return { path, external: true };
      if (INLINED.includes(packageOf(path))) return undefined;
      if (!path.startsWith('@gunner/')) return { path, external: true };
      const extension = kind === 'dynamic-import' ? 'mjs' : 'cjs';
      return { path: `./${fileOf(path)}.${extension}`, external: true };
    });
  },
});

function licenceNotices(inputs) {
  const dirs = Object.keys(inputs).flatMap(
    path => /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(path) ?? [],
  );
  return [...new Set(dirs)].map(dir => {
    const licence = readdirSync(join(root, dir)).find(name => /^licen[cs]e/i.test(name));
    const text = readFileSync(join(root, dir, licence), 'utf8').trim();
    return `/*! This file includes ${dir.split('node_modules/').at(-1)}.\n\n${text}\n*/\n`;
  });
}

/** Bundles one source file. Gives its text, and the names that it exports. */
export async function compile(source, allInOne, options) {
  const { outputFiles, metafile } = await build({
    entryPoints: [source],
    absWorkingDir: root,
    bundle: true,
    write: false,
    metafile: true,
    platform: 'node',
    target: 'node20.19',
    format: 'cjs',
    plugins: [pages(licenceNotices), linking(allInOne)],
    ...options,
  });
  return {
    code: [outputFiles[0].text, ...licenceNotices(metafile.inputs)].join('\n'),
    names: Object.values(metafile.outputs)[0].exports,
  };
}

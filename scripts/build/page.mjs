import { resolve } from 'node:path';
import { build } from 'esbuild';
import { root } from './workspace.mjs';

/** Each entry is compiled several times in one build, and its page need not be. */
const built = new Map();

async function bundlePage(entry, licenceNotices) {
  const { outputFiles, metafile } = await build({
    entryPoints: [entry],
    absWorkingDir: root,
    outdir: 'page',
    bundle: true,
    write: false,
    metafile: true,
    minify: true,
    platform: 'browser',
    target: ['chrome123', 'firefox120', 'safari17.5'],
    format: 'iife',
    jsx: 'automatic',
    jsxImportSource: 'preact',
  });
  const textOf = extension => outputFiles.find(({ path }) => path.endsWith(extension)).text;
  const script = [textOf('.js'), ...licenceNotices(metafile.inputs)].join('').replaceAll('\r', '');
  if (/<!--|<\/script/i.test(script)) {
    throw new Error(`${entry} has "<!--" or "</script", so it cannot go inside a script element.`);
  }
  return JSON.stringify({ script, style: textOf('.css') });
}

/**
 * An esbuild plugin. `import page from './main.tsx?page'` bundles that file for a browser, with its
 * libraries and style sheets, and gives the texts as `{ script, style }`.
 */
export const pages = licenceNotices => ({
  name: 'pages',
  setup(bundler) {
    bundler.onResolve({ filter: /\?page$/ }, ({ path, resolveDir }) => ({
      path: path.replace(/\?page$/, ''),
      namespace: 'page',
      pluginData: resolveDir,
    }));
    bundler.onLoad({ filter: /./, namespace: 'page' }, async ({ path, pluginData }) => {
      const entry = resolve(pluginData, path);
      if (!built.has(entry)) built.set(entry, bundlePage(entry, licenceNotices));
      return { contents: await built.get(entry), loader: 'json' };
    });
  },
});

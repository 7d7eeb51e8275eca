import { createHash } from 'node:crypto';
import { relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Transform, Transformed } from '@gunner/loader';
import { findVite } from '../config/read-file';
import { listOf, type Section } from '../config/section';
import { exporting, partsOf } from './assets';

const STYLES = /\.(?:css|less|sass|scss|styl|stylus|pcss|postcss|sss)(?:$|\?)/;
const MODULE = /\.module\.\w+$/;

interface Processed {
  readonly code: string;
  readonly modules?: Readonly<Record<string, string>>;
}

const addedToPage = (css: string): string => `if (typeof document !== 'undefined') {
  document.head.appendChild(document.createElement('style')).textContent = ${JSON.stringify(css)};
}\n`;

/** Imports of style sheets. They are empty, unless `test.css` asks for them to be processed. */
export function cssTransform(config: Section, root: string, major: number): Transform {
  const strategy = config.oneOf('test.css.modules.classNameStrategy', [
    'stable',
    'scoped',
    'non-scoped',
  ]);
  const listed = (key: string, id: string): boolean =>
    listOf(config.get(key)).some(pattern => pattern instanceof RegExp && id.search(pattern) >= 0);
  const isProcessed = (id: string): boolean =>
    config.get('test.css') === true ||
    (!listed('test.css.exclude', id) && listed('test.css.include', id));
  const hashOf = (path: string): string =>
    createHash(major < 3 ? 'md5' : 'sha1')
      .update(relative(root, path).replaceAll('\\', '/'))
      .digest('hex')
      .slice(0, 6);

  let viteConfig: Promise<unknown> | undefined;
  async function processed(source: string, path: string): Promise<Processed> {
    const entry = findVite(root);
    if (!entry && path.endsWith('.css') && !MODULE.test(path)) return { code: source };
    if (!entry) {
      throw new Error(
        `${config.name('test.css')} asks to process ${path}. That needs Vite: install it.`,
      );
    }
    const vite = await import(pathToFileURL(entry).href);
    const generateScopedName = (name: string, file: string): string =>
      strategy === 'non-scoped' ? name : `_${name}_${hashOf(file)}`;
    const css = config.object('css') ?? {};
    const modules = {
      ...Object(css.modules),
      ...(strategy !== 'scoped' && { generateScopedName }),
    };
    const inline = { root, css: { ...css, modules }, resolve: config.object('resolve') };
    viteConfig ??= vite.resolveConfig(
      { ...inline, configFile: false, logLevel: 'silent' },
      'serve',
    );
    return vite.preprocessCSS(source, path, await viteConfig);
  }

  async function withStyles(source: string, id: string): Promise<Transformed> {
    const { path, query } = partsOf(id);
    const { code, modules } = await processed(source, path);
    if (query.has('inline')) return { code: exporting(code) };
    const named = Object.entries(modules ?? {}).map(
      ([name, value], index) =>
        `const c${index} = ${JSON.stringify(value)}; export { c${index} as ${JSON.stringify(name)} };\n`,
    );
    return { code: addedToPage(code) + named.join('') + exporting(modules ?? '') };
  }

  return {
    matches: id => STYLES.test(id) && !/[?&](?:raw|url)\b/.test(id),
    run(source, id) {
      const { path, query } = partsOf(id);
      if (isProcessed(id) || (query.has('inline') && major >= 2)) return withStyles(source, id);
      if (!MODULE.test(path) || query.has('inline')) return { code: exporting('') };
      const name = strategy === 'non-scoped' ? 'name' : `'_' + name + '_${hashOf(path)}'`;
      const get = `(_, name) => (typeof name === 'string' ? ${name} : undefined)`;
      return { code: `export default new Proxy(Object.create(null), { get: ${get} });` };
    },
  };
}

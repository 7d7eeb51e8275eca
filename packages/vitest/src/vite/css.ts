import { createHash } from 'node:crypto';
import { relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Transform, Transformed } from '@gunner/loader';
import { findVite } from '../config/read-file';
import { listOf, type Section } from '../config/section';
import { exporting, partsOf } from './assets';

const STYLES = /\.(?:css|less|sass|scss|styl|stylus|pcss|postcss|sss)(?:$|\?)/;
const MODULE = /\.module\.\w+(?:$|\?)/;

interface Processed {
  readonly code: string;
  readonly modules?: Readonly<Record<string, string>>;
}

const addedToPage = (css: string): string => `if (typeof document !== 'undefined') {
  document.head.appendChild(document.createElement('style')).textContent = ${JSON.stringify(css)};
}\n`;

/**
 * Imports of style sheets. They are empty, unless `test.css` asks for them to be processed. As in
 * Vite, one step makes CSS, plugins may then change that, and another step makes a module of it.
 */
export function cssTransforms(
  config: Section,
  root: string,
  major: number,
): { readonly toCss: Transform; readonly toModule: Transform } {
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
    if (!entry && /\.css(?:$|\?)/.test(path) && !MODULE.test(path)) return { code: source };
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

  const matches = (id: string): boolean => STYLES.test(id) && !/[?&](?:raw|url)\b/.test(id);
  const isInline = (id: string): boolean => partsOf(id).query.has('inline');
  /** The class names of each processed CSS module, and nothing for other processed sheets. */
  const classNames = new Map<string, Processed['modules']>();

  async function toCss(source: string, id: string): Promise<Transformed> {
    const { code, modules } = await processed(source, id);
    classNames.set(id, modules);
    return { code };
  }

  function toModule(css: string, id: string): string {
    if (isInline(id)) return exporting(css);
    if (classNames.has(id)) {
      const names = classNames.get(id);
      const named = Object.entries(names ?? {}).map(
        ([name, value], index) =>
          `const c${index} = ${JSON.stringify(value)}; export { c${index} as ${JSON.stringify(name)} };\n`,
      );
      return addedToPage(css) + named.join('') + exporting(names ?? '');
    }
    if (!MODULE.test(id)) return exporting('');
    const name = strategy === 'non-scoped' ? 'name' : `'_' + name + '_${hashOf(id)}'`;
    const get = `(_, name) => (typeof name === 'string' ? ${name} : undefined)`;
    return `export default new Proxy(Object.create(null), { get: ${get} });`;
  }

  return {
    toCss: {
      matches,
      run: (source, id) =>
        isProcessed(id) || (isInline(id) && major >= 2) ? toCss(source, id) : { code: '' },
    },
    toModule: { matches, run: (css, id) => ({ code: toModule(css, id) }) },
  };
}

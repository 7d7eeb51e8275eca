import { relative } from 'node:path';
import type { Transform } from '@gunner/loader';
import picomatch from 'picomatch';
import { readFileSync } from '../config/file-system';
import { listOf, type Section } from '../config/section';
import { isSmall, svgUrl } from './svg';

/** The kinds of file that Vite imports as their address. */
export const ASSET =
  /\.(?:apng|bmp|png|jpe?g|jfif|pjpeg|pjp|gif|svg|ico|webp|avif|cur|jxl|mp4|webm|ogg|mp3|wav|flac|aac|opus|mov|m4a|vtt|woff2?|eot|ttf|otf|webmanifest|pdf|txt)$/i;

/** A module's id, as its path and what follows the question mark. */
export function partsOf(id: string): { path: string; query: URLSearchParams } {
  const [path = id, query] = id.split(/\?(.*)/s);
  return { path, query: new URLSearchParams(query) };
}

export const exporting = (value: unknown): string => `export default ${JSON.stringify(value)};`;

/** Imports of images, fonts and the like, and of any file with `?raw` or `?url`. `vite` is its major version. */
export function assetTransform(config: Section, root: string, vite: number): Transform {
  const more = listOf(config.get('assetsInclude')).map(pattern =>
    pattern instanceof RegExp
      ? (path: string) => path.search(pattern) >= 0
      : picomatch(String(pattern).replace(/^(?!\*\*|\/)(?:\.\/)?/, `${root}/`), { dot: true }),
  );
  const isAsset = (path: string): boolean =>
    ASSET.test(path) || more.some(matches => matches(path));
  const addressOf = (path: string): string => {
    const within = relative(root, path).replaceAll('\\', '/');
    return within.startsWith('../') ? `/@fs${path}` : `/${within.replace(/^public\//, '')}`;
  };
  return {
    matches(id) {
      if (!id.includes('?')) return isAsset(id);
      const { path, query } = partsOf(id);
      return query.has('raw') || query.has('url') || isAsset(path);
    },
    run(source, id) {
      const { path, query } = partsOf(id);
      if (query.has('raw')) return { code: exporting(readFileSync(path, 'utf8')) };
      // A plugin, such as one for SVG, has made a module of it.
      if (/^export default\b|\bas default\b/m.test(source) && !query.has('url')) return undefined;
      if (query.has('no-inline')) return { code: exporting(`${addressOf(path)}?no-inline`) };
      const svg = vite >= 6 && path.endsWith('.svg') && readFileSync(path);
      const isInlined = svg && (query.has('inline') || isSmall(config, path, svg));
      return { code: exporting(isInlined ? svgUrl(svg) : addressOf(path)) };
    },
  };
}

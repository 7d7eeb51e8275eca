import type { Section } from '../config/section';

/** Text, in which white space counts, and quotes within quotes would not survive being shortened. */
const NEEDS_EVERY_BYTE = /<text|<foreignObject|"[^"']*'[^"]*"|'[^"']*"[^']*'/;

const ESCAPES: Record<string, string> = {
  '"': "'",
  '%': '%25',
  '#': '%23',
  '<': '%3c',
  '>': '%3e',
};

/** Whether `build.assetsInlineLimit`, a size in bytes or a function, has this file inlined. */
export function isSmall(config: Section, path: string, content: Buffer): boolean {
  const limit = config.get('build.assetsInlineLimit') ?? 4096;
  if (typeof limit !== 'function') return content.length < Number(limit);
  return limit(path, content) ?? content.length < 4096;
}

/** An SVG file as a `data:` URL. Snapshots hold these, so the text has to be Vite's to the letter. */
export function svgUrl(content: Buffer): string {
  const text = content.toString();
  if (NEEDS_EVERY_BYTE.test(text)) return `data:image/svg+xml;base64,${content.toString('base64')}`;
  const compact = text.trim().replace(/(?<=>)\s+(?=<)/g, '');
  return `data:image/svg+xml,${compact.replace(/["%#<>]|\s+/g, found => ESCAPES[found] ?? '%20')}`;
}

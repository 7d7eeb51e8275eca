import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import GithubSlugger from 'github-slugger';
import { tokensOf } from './pages.mjs';

const plainText = token => (token.tokens ? token.tokens.map(plainText).join('') : token.text);

function anchorsOf(file) {
  const slugger = new GithubSlugger();
  const headings = tokensOf(file).filter(token => token.type === 'heading');
  return headings.map(heading => slugger.slug(plainText(heading)));
}

function targetsOf({ type, href, raw }) {
  if (type === 'html') return [...raw.matchAll(/(?:src|href)="([^"]+)"/g)].map(([, url]) => url);
  return type === 'link' || type === 'image' ? [href] : [];
}

function leadsNowhere(page, target) {
  if (URL.canParse(target)) return false;
  const [path, anchor] = decodeURIComponent(target).split('#');
  const file = path ? join(dirname(page), path) : page;
  if (!existsSync(file)) return true;
  return Boolean(anchor) && file.endsWith('.md') && !anchorsOf(file).includes(anchor);
}

/** The relative links of a Markdown file that lead nowhere. */
export function deadLinks(file) {
  return tokensOf(file)
    .flatMap(targetsOf)
    .filter(target => leadsNowhere(file, target));
}

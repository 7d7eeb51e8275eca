import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { marked } from 'marked';
import { root } from '../../scripts/build/workspace.mjs';

const inside = dir =>
  existsSync(join(root, dir)) ? readdirSync(join(root, dir)).map(name => `${dir}/${name}`) : [];

/** The manual's Markdown files, relative to the root. */
export const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs'), { recursive: true })
    .filter(file => file.endsWith('.md'))
    .map(file => `docs/${file}`),
  ...[...inside('packages'), ...inside('examples')].map(dir => `${dir}/README.md`),
].filter(page => existsSync(join(root, page)));

/** A Markdown file's tokens in order, nested ones too. */
export function tokensOf(file) {
  const tokens = [];
  marked.walkTokens(marked.lexer(readFileSync(file, 'utf8')), token => void tokens.push(token));
  return tokens;
}

// Usage, in a package's folder: node pack-readme.mjs [--undo]
// A package's README links to pages outside the package, which an install does not have. For the
// time of packing, this copies those pages into dist/ and points the links at the copies.
import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';

const CODE_OR_LINK =
  /^```.*?^```|!?\[((?:[^[\]\n]|\[[^[\]\n]*\])*)\]\(([^()\s#]+)(#[^()\s]*)?\)/gms;

const dir = process.cwd();
const root = resolve(dir, '../..');
const readme = join(dir, 'README.md');
const original = join(dir, '.original-readme.md');

const copyOf = file => join(dir, 'dist', relative(root, file));

/** Calls `change` for each link to something in the repository, and gives the page's new text. */
function changeLinks(text, page, change) {
  return text.replace(CODE_OR_LINK, (link, label, path, anchor = '') => {
    const target = path && resolve(dirname(page), decodeURIComponent(path));
    return target && existsSync(target) ? change({ link, label, path, anchor, target }) : link;
  });
}

/** The files outside the package that its README links to. */
function linkedFiles(text) {
  const targets = new Set();
  changeLinks(text, readme, ({ target }) => targets.add(target));
  return [...targets].filter(target => !target.startsWith(dir + sep) && statSync(target).isFile());
}

/** Writes a page at the place that it is packed from. A link to what is not packed becomes its text. */
function writePage(page, text, places) {
  const relinked = changeLinks(text, page, ({ link, label, path, anchor, target }) => {
    if (!places.has(target)) return label;
    const moved = relative(dirname(places.get(page)), places.get(target)).replaceAll(sep, '/');
    return link.replace(`](${path}${anchor})`, `](${encodeURI(moved)}${anchor})`);
  });
  writeFileSync(places.get(page), relinked);
}

function prepare() {
  if (existsSync(original)) {
    console.error(`An earlier packing did not end. Run this in ${dir}:`);
    console.error('  node ../../scripts/pack-readme.mjs --undo');
    process.exit(1);
  }
  const text = readFileSync(readme, 'utf8');
  const linked = linkedFiles(text);
  const own = [readme, join(dir, 'LICENSE'), join(dir, 'package.json')];
  const places = new Map([
    ...own.map(file => [file, file]),
    ...linked.map(file => [file, copyOf(file)]),
  ]);
  for (const file of linked) {
    mkdirSync(dirname(copyOf(file)), { recursive: true });
    if (file.endsWith('.md')) writePage(file, readFileSync(file, 'utf8'), places);
    else copyFileSync(file, copyOf(file));
  }
  copyFileSync(readme, original);
  writePage(readme, text, places);
}

function undo() {
  if (!existsSync(original)) return;
  renameSync(original, readme);
  for (const file of linkedFiles(readFileSync(readme, 'utf8')))
    rmSync(copyOf(file), { force: true });
}

if (process.argv.includes('--undo')) undo();
else prepare();

import assert from 'node:assert/strict';
import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { folders, readManifest, root } from '../scripts/build/workspace.mjs';
import { deadLinks } from './docs/links.mjs';
import { succeed } from './project/commands.mjs';
import { emptyFolder } from './project/install.mjs';

const read = (...path) => readFileSync(join(...path), 'utf8');
const copy = (from, to) =>
  cpSync(from, to, {
    recursive: true,
    filter: path => !/[\\/](?:node_modules|dist|\.git)$/.test(path),
  });

/** Runs `npm pack` in `dir`, and gives the folder that the tarball unpacks to. */
function packAndUnpack(dir) {
  const out = emptyFolder();
  succeed(['npm', 'pack', '--pack-destination', out], dir);
  succeed(['tar', '-xzf', ...readdirSync(out)], out);
  return join(out, 'package');
}

// Packing changes READMEs for a moment, which other tests must not see.
const checkout = emptyFolder();
for (const name of readdirSync(root).filter(name => !/^(?:node_modules|dist|\.git)$/.test(name)))
  copy(join(root, name), join(checkout, name));

/** Leaves out the steps of a manifest's scripts that install and build. */
function withoutBuilding(dir) {
  const manifest = readManifest(dir);
  for (const [name, line] of Object.entries(manifest.scripts))
    manifest.scripts[name] = line.replace(/node \S*scripts\/(?:install|build)\.mjs[^&]*/g, 'true ');
  writeFileSync(join(dir, 'package.json'), JSON.stringify(manifest));
  return dir;
}

test('the links in the packed README of the all-in-one lead somewhere', () => {
  const unpacked = packAndUnpack(withoutBuilding(checkout));
  assert.match(read(unpacked, 'README.md'), /\]\(docs\//);
  assert.deepEqual(deadLinks(join(unpacked, 'README.md')), []);
});

test('so do those of a package, and of the pages that come with it, and the checkout is as it was', () => {
  const dir = withoutBuilding(join(checkout, 'packages/core'));
  const unpacked = packAndUnpack(dir);
  assert.match(read(unpacked, 'README.md'), /\]\(dist\/docs\/using\/writing-tests\.md\)/);
  for (const page of readdirSync(unpacked, { recursive: true }).filter(name =>
    name.endsWith('.md'),
  ))
    assert.deepEqual(deadLinks(join(unpacked, page)), [], page);
  assert.equal(read(dir, 'README.md'), read(root, 'packages/core/README.md'));
});

test('every package is packed in that way, and its README keeps no dead link', () => {
  const stepsOf = ({ scripts }) => [scripts.prepack.split('&& ').at(-1), scripts.postpack];
  const steps = stepsOf(readManifest(join(root, 'packages/core')));
  for (const folder of folders) {
    const dir = join(checkout, 'packages', folder);
    assert.deepEqual(stepsOf(readManifest(dir)), steps, folder);
    succeed(['node', '../../scripts/pack-readme.mjs'], dir);
    const alone = join(emptyFolder(), 'package');
    cpSync(dir, alone, { recursive: true, filter: path => !/[\\/](?:src|test)$/.test(path) });
    assert.deepEqual(deadLinks(join(alone, 'README.md')), [], folder);
    succeed(['node', '../../scripts/pack-readme.mjs', '--undo'], dir);
  }
});

import assert from 'node:assert/strict';
import { rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'node:test';
import { folders, root } from '../scripts/build/workspace.mjs';
import { blocksOf, tryBlock } from './docs/blocks.mjs';
import { pages } from './docs/pages.mjs';
import { emptyFolder, install, pack } from './project/install.mjs';

const [gunner, ...packages] = pack('.', ...folders.map(folder => `packages/${folder}`));
const aliases = ['tape', 'japa'].map(name => `${name}@file:${packages[folders.indexOf(name)]}`);
const modules = join(install(gunner, ...packages, ...aliases), 'node_modules');
// @gunner/runner has a command of the same name, and npm may have linked either.
rmSync(join(modules, '.bin/gunner'));
symlinkSync('../gunner/dist/gunner.runner.cli.cjs', join(modules, '.bin/gunner'));

function pageFolder() {
  const dir = emptyFolder();
  symlinkSync(modules, join(dir, 'node_modules'));
  return dir;
}

// DOCS=state tries only the pages with that in their path.
for (const page of pages.filter(page => page.includes(process.env.DOCS ?? ''))) {
  const blocks = blocksOf(join(root, page));
  if (blocks.length === 0) continue;
  describe(page, () => {
    const dir = pageFolder();
    for (const block of blocks) test(`${page}:${block.line}`, () => tryBlock(block, dir));
  });
}

const STALE = {
  throws: ['js', 'throw new Error("stale");', /exited with 1, not 0/],
  'should fail, but passes': ['js fails', '', /exited with 0, not 1/],
  'should fail, but only by not loading': ['js fails', 'import "gunner/gone";', /did not load/],
  'has a type error': ['ts', 'export const n: number = "";', /TS2322/],
  'has a command that fails before the last': ['sh run', 'false\ntrue', /exited with 1/],
  'has a misspelt mark': ['sh runs', 'true', /"runs" is not a mark/],
};

for (const [problem, [info, text, message]] of Object.entries(STALE)) {
  test(`an example is caught that ${problem}`, () => {
    const dir = pageFolder();
    writeFileSync(join(dir, 'page.md'), `\`\`\`${info}\n${text}\n\`\`\`\n`);
    assert.throws(() => tryBlock(blocksOf(join(dir, 'page.md'))[0], dir), message);
  });
}

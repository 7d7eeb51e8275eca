import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { root } from '../scripts/build/workspace.mjs';
import { succeed } from './project/commands.mjs';
import { install, pack } from './project/install.mjs';
import { typeCheck } from './project/typescript.mjs';

const dir = install(...pack('.', 'packages/core', 'examples/markdown-reporter'));
const write = (file, text) => writeFileSync(join(dir, file), text);
const read = file => readFileSync(join(dir, file), 'utf8');

const SUITE = `
import { expect, Gunner } from 'gunner';
const gunner = new Gunner('sums');
gunner.test('right', () => expect(1 + 1).equal(2));
gunner.test('wrong', () => expect(1 + 1).equal(3));
`;
const SUMMARY = /^# Tests: failed\n[\s\S]*\| 1 \| 1 \| 0 \| 0 \|[\s\S]*### sums › wrong\n/;
const RUN = `
import { markdown } from 'gunner-reporter-markdown';
await gunner.run({ reporter: markdown() });
`;

test('the packed Markdown reporter works in run({ reporter })', () => {
  write('direct.mjs', SUITE + RUN);
  assert.match(succeed(['node', 'direct.mjs'], dir, { code: 1 }), SUMMARY);
});

test('the packed Markdown reporter has types', () => {
  write('typed.mts', `${SUITE}${RUN}// @ts-expect-error\nmarkdown({ output: 1 });`);
  typeCheck(dir, ['typed.mts']);
});

test('the packed Markdown reporter works as --reporter <package>', () => {
  write('sums.mjs', SUITE);
  const command = [join(dir, 'node_modules/.bin/gunner'), 'sums.mjs', '--reporter'];
  assert.match(succeed([...command, 'gunner-reporter-markdown'], dir, { code: 1 }), SUMMARY);

  succeed([...command, 'gunner-reporter-markdown=out/summary.md'], dir, { code: 1 });
  assert.match(read('out/summary.md'), SUMMARY);
});

test('the orders service passes its tests, printed with coverage and as JUnit', () => {
  const example = join(root, 'examples/orders-service');
  for (const name of ['src', 'test', 'package.json']) {
    cpSync(join(example, name), join(dir, 'orders', name), { recursive: true });
  }
  const output = succeed(['npm', 'test'], join(dir, 'orders'));

  assert.match(output, /totals add up/);
  assert.match(output, /receipt\.js +\| +100 /);
  assert.match(read('orders/reports/junit.xml'), /<testsuites [^>]*tests="12" failures="0"/);
});

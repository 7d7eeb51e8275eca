import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { findAll, parseXml } from './read-xml.mjs';

function runScript(tests) {
  const script = `
    const gunner = new (require('@gunner/core').Gunner)('script');
    const { junit } = require('@gunner/reporter-junit');
    ${tests}
    gunner.run({ reporter: junit() });`;
  const { status, stdout, stderr } = spawnSync(process.execPath, ['-e', script], {
    cwd: new URL('.', import.meta.url),
    encoding: 'utf8',
  });
  return { status, stderr, root: parseXml(stdout) };
}

test('tests that print do not corrupt a report on stdout', () => {
  const { status, stderr, root } = runScript(
    `gunner.test('prints', () => { console.log('<out>'); console.error('<err>'); });`,
  );
  const printed = findAll(root, 'testcase')[0].children.map(({ name, text }) => [name, text]);
  assert.deepEqual(printed, [
    ['system-out', '<out>\n'],
    ['system-err', '<err>\n'],
  ]);
  assert.deepEqual([status, stderr], [0, '<out>\n<err>\n']);
});

test('process.exit(0) in a test leaves a whole, red report', () => {
  const { status, root } = runScript(
    `gunner.test('exits', () => process.exit(0)).test('is not reached', () => {});`,
  );
  const verdicts = findAll(root, 'testcase').map(item => [
    item.attributes.name,
    item.children[0].name,
  ]);
  assert.deepEqual(verdicts.slice(0, 2), [
    ['exits', 'failure'],
    ['is not reached', 'skipped'],
  ]);
  assert.equal(status, 1);
});

test('a Date and an os.hostname that are never restored change nothing', () => {
  const { status, root } = runScript(
    `gunner.test('stubs', () => { globalThis.Date = null; require('node:os').hostname = null; });`,
  );
  assert.match(root.children[0].attributes.timestamp, /^20\d\d-/);
  assert.equal(status, 0);
});

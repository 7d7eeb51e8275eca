import assert from 'node:assert/strict';
import { test } from 'node:test';
import { outcomes, project } from '../../runner/test/project.mjs';

const fileWith = value => String.raw`
const { describe, test } = require('node:test');
test('x', t => { t.assert.snapshot({ a: ${value}, b: '\x60\x24{x}\\' }); t.assert.snapshot('y', { serializers: [s => s + '!'] }); });
describe('s \x60', () => test('a', t => { t.assert.snapshot(undefined); t.assert.fileSnapshot([1], 'out/list.json'); }));`;

// The form that `node --test-update-snapshots` writes.
const STORED = [
  'exports[`s \\` > a 1`] = `\nundefined\n`;\n',
  // biome-ignore lint/suspicious/noTemplateCurlyInString: the stored text escapes a placeholder
  'exports[`x 1`] = `\n{\n  "a": 1,\n  "b": "\\`\\${x}\\\\\\\\"\n}\n`;\n',
  'exports[`x 2`] = `\ny!\n`;\n',
].join('\n');

test("snapshots are kept in Node's format, and only a whole run drops one", async t => {
  const folder = project(t, { 'a.test.js': fileWith(1) });
  const missing = await folder.report();
  assert.deepEqual(outcomes(missing), ['x: fail', 'a: fail']);
  assert.match(missing.tests[0].errors[0].message, /"x 1" .* is missing\. Run with -u/);

  folder.write('a.test.js.snapshot', 'exports[`gone 1`] = `\n0\n`;\n');
  await folder.gunner(['-u', '--grep', 'x']);
  assert.match(folder.read('a.test.js.snapshot'), /gone 1.*x 2/s);
  await folder.gunner(['-u']);
  assert.equal(folder.read('a.test.js.snapshot'), STORED);
  assert.equal(folder.read('out/list.json'), '[\n  1\n]');

  folder.write('a.test.js', fileWith(2));
  const changed = await folder.report();
  assert.deepEqual(outcomes(changed), ['x: fail', 'a: pass']);
  assert.match(changed.tests[0].errors[0].expected, /"a": 1/);
  assert.equal(folder.read('a.test.js.snapshot'), STORED);
});

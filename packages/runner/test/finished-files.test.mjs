import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project, suite } from './project.mjs';

const KEEPING = {
  gunner: `new (require('gunner').Gunner)().test('t', () => void kept).run();`,
  tape: `require('tape')('t', t => t.end(void kept));`,
  japa: `require('japa')('t', () => void kept);`,
};

test('the command lets go of what the tests of finished files kept, for each API', async t => {
  const files = Object.entries(KEEPING).map(([api, code]) => [
    `${api}.test.js`,
    `{ const kept = {}; (global.refs ??= {}).${api} = new WeakRef(kept); ${code} }`,
  ]);
  const report = await project(t, {
    ...Object.fromEntries(files),
    // Japa's latest file is kept until there is another.
    'y.test.js': KEEPING.japa.replace('kept', '0'),
    'z.test.js': suite(`gunner.test('collects', async () => {
      require('v8').setFlagsFromString('--expose-gc');
      await new Promise(setImmediate); // tape has one of its own still to come.
      require('vm').runInNewContext('gc')();
      await expect(Object.keys(refs).filter(api => refs[api].deref())).deepEqual([]);
    });`),
  }).report();
  assert.deepEqual(
    report.tests.flatMap(({ errors }) => errors.map(({ message }) => message)),
    [],
  );
  assert.equal(report.counts.pass, 5);
});

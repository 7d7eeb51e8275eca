import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project } from '../../runner/test/project.mjs';

const HEAD = `import { Gunner, expect } from 'gunner'; import { mock } from '@gunner/mock';`;

const sources = {
  'package.json': '{ "type": "module" }',
  'src/bank.js': `export const charge = () => 'real';`,
  'src/till.js': `import { charge } from './bank.js'; let count = 0; export const ring = () => [charge(), ++count];`,
  'src/billing.ts': `
    import { hostname } from 'node:os';
    import shout from 'shout';
    export { ring } from './till.js';
    export const sign = (): string => shout(hostname());
    export const audit = async () => (await import('./audit.cjs')).default();`,
  'src/audit.cjs': `const log = require('./log.cjs'); module.exports = () => log.write();`,
  'src/log.cjs': `exports.write = () => 'real';`,
  'node_modules/shout/index.js': 'module.exports = text => text.toUpperCase();',
};

const importing = `${HEAD}
  import { ring } from '../src/till.js';
  new Gunner()
    .test('replaces at any depth', async () => {
      const billing = await mock.import('../src/billing.ts', {
        '../src/bank.js': { charge: () => 'mocked' },
        '../src/log.cjs': { write: () => 'later' },
        os: { hostname: () => 'here' },
        shout: { default: text => text + '!' },
      });
      expect([billing.ring(), billing.sign(), await billing.audit()]).deepEqual([['mocked', 1], 'here!', 'later']);
      expect(ring()).deepEqual(['real', 1]);
    })
    .group('at once', group => group.each(['a', 'b'], 'keeps %s apart', async name => {
      const till = await mock.import('../src/till.js', { '../src/bank.js': { charge: () => name } });
      expect(till.ring()).deepEqual([name, 1]);
    }), { concurrency: 2 })
    .test('names no module', () => mock.import('../src/till.js', { '../src/bnak.js': {} }))
    .test('is never imported', () => mock.import('../src/till.js', { '../src/log.cjs': {} }))
    .run({ reporter: 'json' });`;

test('mock.import works under node and under the command', async t => {
  const { node, report } = project(t, { ...sources, 'test/billing.test.js': importing });
  const direct = await node(['test/billing.test.js']);
  for (const { tests } of [JSON.parse(direct.stdout), await report()]) {
    const [deep, a, b, unknown, unused] = tests.map(({ errors }) => errors[0]);
    assert.deepEqual([deep, a, b], [undefined, undefined, undefined]);
    assert.match(unknown.message, /bnak\.js/);
    assert.match(
      unused.message,
      /"\.\.\/src\/log\.cjs", which "\.\.\/src\/till\.js" never imported/,
    );
    assert.equal(unused.location.file, 'test/billing.test.js');
  }
});

test("a file's own mocks end with it, and are checked under node too", async t => {
  const { node, report } = project(t, {
    ...sources,
    'a.test.js': `${HEAD}
      mock.clock({ now: 5 });
      await mock.import('./src/till.js', { './src/log.cjs': {} });
      new Gunner().test('is in 1970', () => expect(Date.now()).equal(5)).run();`,
    'b.test.js': `${HEAD}
      new Gunner().test('can wait', () => new Promise(resolve => setTimeout(resolve, 1))).run();`,
  });
  const { tests, errors } = await report();
  assert.deepEqual(
    tests.map(({ status }) => status),
    ['pass', 'pass'],
  );
  assert.match(errors[0].message, /never imported/);

  const { code, stderr } = await node(['a.test.js']);
  assert.equal(code, 1);
  assert.match(stderr, /never imported/);
});

test('a mock does not hide a rejection that nobody handles', async t => {
  const { node } = project(t, {
    'a.test.mjs': `${HEAD}
      new Gunner().test('forgets', () => void mock.fn().mockRejectedValue(new Error('forgotten'))()).run();`,
  });
  const { code, output } = await node(['a.test.mjs']);
  assert.equal(code, 1);
  assert.match(output, /forgotten/);
});

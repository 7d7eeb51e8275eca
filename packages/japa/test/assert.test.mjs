import assert from 'node:assert/strict';
import { test } from 'node:test';
import { installed, onBoth, suite } from './project.mjs';
import { sameAsJapa } from './same-as-japa.mjs';

sameAsJapa(
  'plan counts the calls of assert, failed ones too',
  suite(`
    test('met', assert => { assert.ok(1); assert.plan(2); assert.deepEqual([1], [1]) });
    test('too few', async assert => { assert.plan(2); assert.ok(1) });
    test('too many', assert => { assert.plan(1); assert.ok(1); assert.ok(1) });
    test('zero', assert => { assert.plan(0); assert.ok(1) });
    test('caught', assert => { assert.plan(1); try { assert.ok(0) } catch {} });
    test('detached', assert => { assert.plan(1); const { ok } = assert; ok(1) });
    test('at done', (assert, done) => { assert.plan(1); setTimeout(() => { assert.ok(1); done() }) });
    test('done too soon', (assert, done) => { assert.plan(1); done() });`),
  {
    verdicts: [
      'met: passed',
      'too few: failed',
      'too many: failed',
      'zero: passed',
      'caught: passed',
      'detached: passed',
      'at done: passed',
      'done too soon: failed',
    ],
  },
);

sameAsJapa(
  'Assert.use adds plugins, also after the first assertion',
  suite(`
    const { Assert } = require('japa/build/src/Assert');
    test('before', assert => { assert.instanceOf(assert, Assert); assert.isUndefined(assert.containSubset) });
    test('adds', () => { Assert.use(require('chai-subset')) });
    test('holds', assert => { assert.plan(1); assert.containSubset({ a: 1, b: 2 }, { a: 1 }) });
    test('fails', assert => assert.containSubset({ a: 1 }, { a: 2 }));
    test('returns', async assert => {
      Assert.use(chai => { chai.assert.later = async value => value });
      assert.equal(await assert.later(3), 3);
    });`),
  {
    packages: ['chai-subset'],
    verdicts: [
      'before: passed',
      'adds: passed',
      'holds: passed',
      'fails: failed',
      'returns: passed',
    ],
  },
);

test("every method of chai's assert gives the same outcome as under Japa", async () => {
  const { japa, gunner } = await onBoth(
    suite(`
      const names = Object.keys(require(${JSON.stringify(installed('chai'))}).assert);
      test('all', assert => log(names.map(name => [[1, 1], [[1], [2]]].map(values => {
        try { assert[name](...values); return name } catch (error) { return error.message }
      }))));`),
  );
  assert.ok(japa.order[0].length > 100);
  assert.deepEqual(gunner.order, japa.order);
});

sameAsJapa(
  'assert works in a first test that has stubbed the file system',
  suite(`test('a', assert => {
    const fs = require('fs'), { readFileSync } = fs;
    fs.readFileSync = () => { throw new Error('stubbed') };
    try { assert.ok(1) } finally { fs.readFileSync = readFileSync }
  })`),
  { verdicts: ['a: passed'] },
);

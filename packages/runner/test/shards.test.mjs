import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { passing, project, suite } from './project.mjs';

const styles = [
  n =>
    suite(
      `gunner.test('same', () => {}).group('g', g => g.test('same', () => expect(${n} % 30).notEqual(0)).todo('later'));`,
      'shop',
    ),
  n =>
    `const test = require('tape'); test('same', t => { t.test('sub', st => { st.ok(${n} % 31); st.end(); }); t.end(); }); test('same', t => t.end());`,
  n =>
    `const test = require('japa'); test('same', () => {}); test.group('g', () => { test('same', assert => assert.isOk(${n} % 32)); test.skip('no', () => {}); });`,
];
const five = Object.fromEntries([...'abcde'].map(name => [`${name}.test.js`, passing(name)]));
const titles = ({ tests }) => tests.map(({ title }) => title).join('');

describe('shards', { concurrency: 2 }, () => {
  test('200 mixed files give the same results serially, in workers, isolated and as merged shards', async t => {
    const folder = project(
      t,
      Object.fromEntries(Array.from({ length: 200 }, (_, n) => [`test/${n}.js`, styles[n % 3](n)])),
    );
    const digest = async args => {
      const { code, tests, errors } = await folder.report([...args, '--reporter', 'junit=out.xml']);
      const results = tests.map(({ duration, errors, ...rest }) =>
        JSON.stringify([rest, errors.map(({ message }) => message)]),
      );
      const cases = folder
        .read('out.xml')
        .match(/<testcase [^>]*/g)
        .map(tag => tag.replace(/ time="[^"]*"/, ''));
      return { code, errors, results: results.sort(), cases: cases.sort() };
    };
    const serial = await digest([]);
    assert.deepEqual([serial.code, serial.errors, serial.results.length], [1, [], 600]);
    assert.deepEqual(await digest(['--jobs', '2']), serial);
    assert.deepEqual(await digest(['--isolate', '--jobs', 'auto']), serial);
    for (const n of [1, 2, 3])
      await folder.gunner(['--shard', `${n}/3`, '--reporter', `ndjson=logs/${n}.ndjson`]);
    assert.deepEqual(await digest(['merge', 'logs/*.ndjson']), serial);

    const incomplete = await folder.report(['merge', 'logs/1.ndjson', 'logs/3.ndjson']);
    assert.match(incomplete.errors[0].message, /2\/3|2 of 3/);
  });

  test('sizes differ by at most one, and an empty shard passes', async t => {
    const folder = project(t, five);
    const parts = await Promise.all(
      ['1/3', '2/3', '3/3', '6/6'].map(shard => folder.report(['--shard', shard])),
    );
    assert.deepEqual(parts.map(titles), ['ad', 'be', 'c', '']);
    assert.equal(parts[3].code, 0);
  });

  test('--timings balances by time, and shards of different splits do not merge', async t => {
    const folder = project(t, {
      ...five,
      'c.test.js': suite(`gunner.test('c', () => sleep(1000));`),
    });
    await folder.gunner(['--reporter', 'ndjson=all.ndjson']);
    const timed = shard =>
      folder.report([
        '--shard',
        shard,
        '--timings',
        'all.ndjson',
        '--reporter',
        'ndjson=logs/timed.ndjson',
      ]);
    assert.deepEqual([titles(await timed('1/2')), titles(await timed('2/2'))], ['c', 'abde']);
    await folder.gunner(['--shard', '1/2', '--reporter', 'ndjson=logs/plain.ndjson']);
    const merged = await folder.report(['merge', 'logs']);
    assert.equal(merged.code, 1);
    assert.match(JSON.stringify(merged.errors), /split/);
  });

  for (const [env, shard = 'auto'] of [
    [{ CI_NODE_INDEX: '2', CI_NODE_TOTAL: '3' }],
    [{ CI_NODE_INDEX: '1', CI_NODE_TOTAL: '3', HEROKU_TEST_RUN_ID: 'a1' }],
    [{ SYSTEM_JOBPOSITIONINPHASE: '2', SYSTEM_TOTALJOBSINPHASE: '3' }],
    [{ CIRCLE_NODE_INDEX: '1', CIRCLE_NODE_TOTAL: '3' }],
    [{ BUILDKITE_PARALLEL_JOB: '1', BUILDKITE_PARALLEL_JOB_COUNT: '3' }],
    [{ JOB_COMPLETION_INDEX: '1', GUNNER_SHARD_TOTAL: '3' }],
    [{ JOB_COMPLETION_INDEX: '1' }, 'auto/3'],
  ]) {
    test(`--shard ${shard} reads ${Object.keys(env)}`, async t => {
      assert.equal(titles(await project(t, five).report(['--shard', shard], env)), 'be');
    });
  }
});

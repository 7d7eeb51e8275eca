import assert from 'node:assert/strict';
import { join } from 'node:path';
import { test } from 'node:test';
import { assertWellFormed } from './event-rules.mjs';
import { folder, merge, record, save } from './logs.mjs';

const twoTests = suite => {
  suite.test('a', () => {});
  suite.test('b', (_, { subtest }) => void subtest('c', () => {}));
};

/** The events of a shard that starts `index` minutes past noon and takes `index` seconds. */
async function shard(index, { total = 3, split = 'same', define = twoTests } = {}) {
  const startTime = `2025-01-15T12:0${index}:00.000Z`;
  const options = { shard: { index, total, split }, startTime, allowEmpty: true };
  const events = await record(`file${index}`, define, options);
  return events.with(-1, { ...events.at(-1), duration: index * 1000 });
}

const [one, two, three] = await Promise.all(
  [1, 2, 3].map(async index => save(`${index}.log`, await shard(index))),
);
const filesOf = ({ results }) => [...new Set(results.map(result => result.file))];

test('shards make one run, in the order of their index', async () => {
  const merged = await merge([three, one, two]);
  assert.deepEqual(filesOf(merged), ['file1.test.js', 'file2.test.js', 'file3.test.js']);
  assert.deepEqual(merged.events[0], {
    type: 'run:start',
    version: 1,
    startTime: '2025-01-15T12:01:00.000Z',
    shard: null,
    seed: null,
  });
  assert.deepEqual(merged.events.at(-1), {
    type: 'run:end',
    ok: true,
    counts: { pass: 9, fail: 0, skip: 0, todo: 0 },
    duration: 3000,
  });
  assertWellFormed(merged.events);
});

test('an empty shard passes, but not shards that are all empty', async () => {
  const empty = async index => save(`empty${index}.log`, await shard(index, { define() {} }));
  assert.equal((await merge([one, two, await empty(3)])).ok, true);
  const { ok, errors } = await merge([await empty(1), await empty(2), await empty(3)]);
  assert.deepEqual([ok, errors[0].code], [false, 'GUNNER_NO_TESTS']);
});

test('a whole run that was allowed to be empty stays green', async () => {
  const events = await record('none', () => {}, { allowEmpty: true });
  assert.equal((await merge(save('none.log', events))).ok, true);
});

test('whole runs with different tests merge in the order given', async () => {
  const logOf = async name => save(`${name}.log`, await record(name, twoTests));
  const merged = await merge([await logOf('z'), await logOf('y')]);
  assert.deepEqual([merged.ok, filesOf(merged)], [true, ['z.test.js', 'y.test.js']]);
});

const whole = await record('file1', twoTests);
const second = await shard(2);
const upToSubtest = second.findIndex(event => event.test?.title === 'c') + 1;

for (const [name, paths, passed, ...expected] of [
  ['a missing shard', [one, three], 6, /^Shard 2\/3 is missing\./],
  ['one shard alone', [two], 3, /^Shards 1\/3, 3\/3 are missing\./],
  [
    'a total beyond reason',
    [save('vast.log', await shard(1, { total: 1e12 }))],
    3,
    / and 999999999899 more are missing/,
  ],
  [
    'a file that does not exist',
    [one, two, join(folder, 'gone.log')],
    6,
    /^Cannot read the log gone\.log \(ENOENT/,
    /^Shard 3\/3 is missing/,
  ],
  ['a folder', [one, two, three, folder], 9, /^Cannot read the log .*EISDIR/],
  [
    'an empty file',
    [one, two, save('blank.log', '')],
    6,
    /^blank\.log holds no events/,
    /^Shard 3\/3 is missing/,
  ],
  [
    'a repeated shard',
    [one, two, three, save('again.log', second)],
    9,
    /^Shard 2\/3 is given twice, as 2\.log and as again\.log/,
  ],
  [
    'another split',
    [one, two, save('other.log', await shard(3, { split: 'other' }))],
    9,
    /different splits: 1\.log \(shard 1\/3\), 2\.log \(shard 2\/3\); against other\.log \(shard 3\/3\)/,
  ],
  [
    'another total',
    [one, two, save('four.log', await shard(3, { total: 4 }))],
    9,
    /different splits: .* four\.log \(shard 3\/4\)/,
  ],
  [
    'a whole run among shards',
    [one, two, three, save('extra.log', await record('x', twoTests))],
    12,
    /different splits: extra\.log \(no shard\); against 1\.log/,
  ],
  [
    'a shard cut off between tests',
    [one, save('cut.log', second.slice(0, 4)), three],
    7,
    /^cut\.log \(shard 2\/3\) is cut off after line 4/,
  ],
  [
    'a shard cut off in a subtest',
    [one, save('mid.log', second.slice(0, upToSubtest)), three],
    7,
    /^mid\.log \(shard 2\/3\) is cut off after line 6/,
  ],
  [
    'the same log twice',
    [save('whole.log', whole), save('whole.log', whole)],
    3,
    /^whole\.log is given twice/,
  ],
  [
    'a copy of a log',
    [save('whole.log', whole), save('copy.log', whole)],
    3,
    /^copy\.log repeats the test ".*\|a" of whole\.log, and 2 more/,
  ],
  [
    'two logs in one file',
    [save('both.log', [...whole, ...whole])],
    3,
    /^both\.log:11 belongs to another run/,
  ],
]) {
  test(`${name} fails the merge and is named, and the rest is reported`, async () => {
    const { ok, counts, messages, events } = await merge(paths);
    assert.equal(messages.length, expected.length, messages.join('\n'));
    for (const [index, pattern] of expected.entries()) assert.match(messages[index], pattern);
    assert.deepEqual([ok, events.at(-1).ok, counts.pass], [false, false, passed]);
    assertWellFormed(events);
  });
}

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { after, test } from 'node:test';
import Legacy, { expect, Gunner } from '@gunner/core/legacy';

const require = createRequire(import.meta.url);
const Original = require('@klenty/gunner');
const paths = {
  original: require.resolve('@klenty/gunner'),
  ours: require.resolve('@gunner/core/legacy'),
};
const folder = mkdtempSync(join(tmpdir(), 'gunner-legacy-'));
after(() => rmSync(folder, { recursive: true }));
cpSync(join(dirname(paths.original), 'sample'), folder, { recursive: true });

const verdicts = results => results.map(({ description, result }) => [description, result]);

async function quietly(gunner) {
  const { exitCode } = process;
  const results = await gunner.run({ log: false, standalone: false });
  // The original cannot be embedded: a failure always sets the exit code.
  if (gunner instanceof Original) process.exitCode = exitCode ?? 0;
  return results;
}

/** The samples drop what `run` gives, so a preloaded file listens in. */
function runSample(name, side) {
  const library = JSON.stringify(paths[side]);
  const [suite, preload, output] = ['js', 'cjs', 'json'].map(end => join(folder, `${side}.${end}`));
  const source = readFileSync(join(folder, name), 'utf8');
  writeFileSync(suite, source.replace("'../index.js'", library));
  writeFileSync(
    preload,
    `const { prototype } = require(${library}), { run } = prototype;
    prototype.run = async function (options) {
      const results = await run.call(this, options);
      require('node:fs').writeFileSync(${JSON.stringify(output)}, JSON.stringify(results));
    };`,
  );
  rmSync(output, { force: true });
  const { status } = spawnSync(process.execPath, ['--require', preload, suite]);
  return { status, verdicts: verdicts(JSON.parse(readFileSync(output, 'utf8'))) };
}

for (const name of ['sample.test.js', 'sample2.test.js']) {
  test(`${name} of @klenty/gunner gives the same verdicts`, () => {
    const ours = runSample(name, 'ours');
    assert.deepEqual(ours.verdicts, runSample(name, 'original').verdicts);
    assert.deepEqual(new Set(ours.verdicts.map(([, result]) => result)), new Set(['pass', 'fail']));
    assert.equal(ours.status, 1);
  });
}

async function judge(Class, cases) {
  const gunner = new Class({ name: 'matchers' });
  for (const [index, [matcher, value, ...args]] of cases.entries()) {
    gunner.test(`${index} ${matcher}`, given => given(value)[matcher](...args));
  }
  return verdicts(await quietly(gunner));
}

test('the matchers of the original mean the same', async () => {
  const plain = [
    undefined,
    null,
    true,
    false,
    0,
    1,
    '1',
    'ab',
    [],
    [1],
    { a: 1 },
    { a: [1], b: 2 },
  ];
  const each = (names, make) => names.split(' ').flatMap(name => plain.flatMap(v => make(name, v)));
  const cases = [
    ...each('done success succeed fail failure exists isArray isTrue isFalse isPromise', (n, v) => [
      [n, v],
    ]),
    ...each('equal equals', (name, value) => plain.map(other => [name, value, other])),
    ...each('deepEqual deepEquals match', (name, value) => [
      [name, value, structuredClone(value)],
      [name, value, { a: 1 }],
    ]),
    ...each('hasLength', (name, value) => [0, 1, 2].map(length => [name, value, length])),
    ...each('hasProp', (name, value) => ['a', 'length', 'toString'].map(key => [name, value, key])),
    ...each('hasPair', (name, value) => [1, [1]].map(other => [name, value, 'a', other])),
    ...each('contains', (name, value) => [{ a: 1 }, { a: [1] }].map(part => [name, value, part])),
    ['isPromise', Promise.resolve()],
    ...[1, 2].map(other => ['resolvesTo', Promise.resolve(1), other]),
  ];
  assert.deepEqual(await judge(Legacy, cases), await judge(Original, cases));
});

test('the differences that the manual lists', async () => {
  const stricter = [
    ['deepEqual', new Date(1), new Date(2)],
    ['deepEqual', new (class Point {})(), {}],
    ['deepEqual', 0, -0],
    ['hasPair', {}, 'a', undefined],
    ['contains', [1, 2], [1]],
  ];
  const kinder = [
    ['deepEqual', Number.NaN, Number.NaN],
    ['contains', [1, 2], 1],
    ['contains', 'abc', 'b'],
    ['equal', Promise.resolve(1), 1],
    ['resolvesTo', Promise.resolve({ a: 1 }), { a: 1 }],
  ];
  const all = async (Class, cases) => [...new Set((await judge(Class, cases)).map(([, r]) => r))];
  assert.deepEqual(
    [await all(Original, stricter), await all(Legacy, stricter)],
    [['pass'], ['fail']],
  );
  assert.deepEqual([await all(Original, kinder), await all(Legacy, kinder)], [['fail'], ['pass']]);
});

test('hooks run in the same order and see the same state', async () => {
  async function trace(Class) {
    const seen = [];
    const note = (name, value) => state => {
      const levels = ['@start', '@every', '@this'].map(level => [...(state[level] ?? [])]);
      seen.push([name, ...levels, verdicts(state['@results'] ?? [])]);
      return value;
    };
    const gunner = new Class({ name: 'hooks' });
    gunner.after(Class.End, note('after end'));
    gunner.after(Class.Start, note('after start', 'late'));
    gunner.before(Class.End, note('end'));
    for (const value of [1, undefined, Promise.resolve(3)]) {
      gunner.before(Class.Start, note('start', value));
    }
    gunner.before('one', note('before one', 'this'));
    gunner.before('*', note('before each', 'every'));
    gunner.after('one', note('after one', 'unseen'));
    gunner.test('one', (given, state) => given(note('one')(state)).done());
    gunner.test('two', (given, state) => given(note('two')(state)).fail());
    await quietly(gunner);
    return seen;
  }
  assert.deepEqual(await trace(Legacy), await trace(Original));
});

test('titles may repeat, and a test that a Start hook stopped is no pass', async () => {
  const gunner = new Legacy().test('same', () => {}).test('same', () => {});
  assert.deepEqual(
    (await quietly(gunner)).map(({ result }) => result),
    ['pass', 'pass'],
  );
  gunner.before(Legacy.Start, () => expect().fail());
  assert.deepEqual(
    (await quietly(gunner)).map(({ result }) => result),
    ['fail', 'fail'],
  );
});

test('the results say when the run failed outside its tests', async () => {
  const results = await quietly(
    new Legacy().test('a', () => {}).after(Legacy.End, () => expect().fail()),
  );
  assert.deepEqual([results[0].result, results.ok, results.errors.length], ['pass', false, 1]);
});

test('the module is the class, from import and from require', () => {
  assert.equal(Legacy, Gunner);
  assert.equal(require('@gunner/core/legacy'), Gunner);
  assert.equal(Gunner.expect, expect);
});

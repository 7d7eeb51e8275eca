import assert from 'node:assert/strict';
import { test } from 'node:test';
import { play } from '@gunner/core/testing';
import { pretty } from '@gunner/reporter-pretty';
import { detailsIn, error, failureOf, runOf } from './fixtures/made-runs.mjs';

const details = async (run, surroundings) => detailsIn(await play(run, pretty(), surroundings));
const at = (line, column) => ({ location: { file: 'a.js', line, column } });

test('stack frames are shown with trace only, relative to the folder of the run', async () => {
  const stack =
    'Error: no\n    at add (/project/src/a.js:1:2)\n    at file:///project/b.mjs:3:4\n    at /x/project/c.js:5:6';
  const run = failureOf({ stack });
  assert.deepEqual(await details(run), ['  Error: no']);
  assert.deepEqual((await details(run, { trace: true })).slice(2), [
    '  at add (src/a.js:1:2)',
    '  at b.mjs:3:4',
    '  at /x/project/c.js:5:6',
  ]);
});

test('lines of a message that look like frames are not shown twice', async () => {
  const message = 'the child said\n    at child.js:1:1';
  const run = failureOf({ message, stack: `Error: ${message}\n    at parent.js:2:2` });
  assert.deepEqual(await details(run, { trace: true }), [
    '  Error: the child said',
    '      at child.js:1:1',
    '',
    '  at parent.js:2:2',
  ]);
});

test("node:assert's own diff gives way to ours", async () => {
  for (const [actual, expected] of [
    [1, 2],
    [{ a: 'x' }, { a: 'y' }],
  ]) {
    const { message, code } = new assert.AssertionError({
      actual,
      expected,
      operator: 'deepStrictEqual',
    });
    assert.deepEqual(await details(failureOf({ message, code, actual: 'x', expected: 'y' })), [
      '  Error: Expected values to be strictly deep-equal',
      '',
      '  expected: y',
      '  actual:   x',
    ]);
  }
});

test('the caret stands under its column after tabs and wide characters', async () => {
  const run = failureOf(at(1, 8), { 'a.js': "\t'日本'; boom();" });
  assert.deepEqual((await details(run)).slice(3), [
    "  > 1 │   '日本'; boom();",
    `      │ ${' '.repeat(10)}^`,
  ]);
});

test('a minified line is cut around the place', async () => {
  const run = failureOf(at(1, 500_001), { 'a.js': `${'x'.repeat(500_000)}boom${'y'.repeat(999)}` });
  const [code, caret] = (await details(run)).slice(3);
  assert.match(code, /^ {2}> 1 │ …x{79}boomy{75}…$/);
  assert.equal(caret.indexOf('^'), code.indexOf('boom'));
});

test('a place that the source no longer has is named without a frame', async () => {
  const run = failureOf(at(9, 1), { 'a.js': 'one line' });
  assert.deepEqual(await details(run), ['  Error: no', '', '  a.js:9:1']);
});

test('tests in a row with the same error share it', async () => {
  const errors = [error({ phase: 'before' })];
  const tests = [
    { title: 'a', errors },
    { title: 'b', errors },
    { title: 'c', errors: [error()] },
  ];
  assert.deepEqual(await details(runOf([{ tests }])), [
    'FAIL b',
    '  In a before hook: Error: no',
    '',
    'FAIL c',
    '  Error: no',
  ]);
});

test('a parent with an error of its own is repeated for that alone', async () => {
  const errors = [error({ code: 'GUNNER_SUBTESTS' }), error({ phase: 'uncaught' })];
  assert.deepEqual(await details(runOf([{ tests: [{ errors }] }])), ['  Uncaught Error: no']);
});

test('long messages and long lists of errors say where they are cut', async () => {
  const long = await details(failureOf({ message: 'line\n'.repeat(1000) }));
  assert.deepEqual([long.length, long.at(-1)], [61, '  … 940 more lines of the message']);
  const many = await details(runOf([{ tests: [{ errors: Array(25).fill(error()) }] }]));
  assert.deepEqual([many.length, many.at(-1)], [41, '  … 5 more errors']);
});

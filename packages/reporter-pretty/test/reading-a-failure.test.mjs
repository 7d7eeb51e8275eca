import assert from 'node:assert/strict';
import { test } from 'node:test';
import { play, runs } from '@gunner/core/testing';
import { pretty } from '@gunner/reporter-pretty';
import { detailsIn, failureOf } from './fixtures/made-runs.mjs';

const shown = async (error, sources) => detailsIn(await play(failureOf(error, sources), pretty()));

test("the test's own line follows the line that threw, once", async () => {
  const testLocation = { file: 'a.test.js', line: 2, column: 1 };
  const location = { file: 'parse.js', line: 1, column: 7 };
  const cause = { name: 'Error', message: 'why', phase: 'test', testLocation };
  const sources = { 'parse.js': 'throw oops;', 'a.test.js': `parse('1');\nparse('');` };
  assert.deepEqual(await shown({ location, testLocation, cause }, sources), [
    '  Error: no',
    '',
    '  parse.js:1:7',
    '  > 1 │ throw oops;',
    '      │       ^',
    '',
    '  Called from a.test.js:2:1',
    "  > 2 │ parse('');",
    '      │ ^',
    '',
    '  Caused by Error: why',
  ]);
});

test("an error's own properties follow its message, as text and within limits", async () => {
  const properties = { status: '422', 'a\nb': '\x07', long: 'x'.repeat(300) };
  assert.deepEqual(await shown({ code: 'E_HTTP', properties }), [
    '  Error: no',
    '    code: E_HTTP',
    '    status: 422',
    '    a\\nb: \\x07',
    `    long: ${'x'.repeat(240)}…`,
  ]);
  const many = Object.fromEntries(Array.from({ length: 15 }, (_, n) => [`p${n}`, '1']));
  assert.equal((await shown({ properties: many })).at(-1), '    … and 3 more');
  assert.deepEqual(await shown({ code: 'GUNNER_TIMEOUT' }), ['  Error: no']);
});

test('a long headline loses its long values when a diff follows, and only then', async () => {
  const long = 'x y '.repeat(12);
  for (const [message, headline] of [
    [`Expected { a: ['${long}]'] } to equal [{ b: "${long}" }]`, 'Expected {…} to equal […]'],
    [`Expected '${long}'… (181 more characters) to equal 'b'`, "Expected '…' to equal 'b'"],
    [
      `the user's name isn't right: '${long}' == "${long}"`,
      `the user's name isn't right: '…' == "…"`,
    ],
    [
      'Expected { a: 1, b: [1, 2, 3, 4, 5] } to be 1',
      'Expected { a: 1, b: [1, 2, 3, 4, 5] } to be 1',
    ],
  ]) {
    assert.equal((await shown({ message, actual: '1', expected: '2' }))[0], `  Error: ${headline}`);
    assert.equal((await shown({ message }))[0], `  Error: ${message}`);
  }
});

test('the verdict says how many tests only left out', async () => {
  const events = runs.retries.events.with(-1, {
    ...runs.retries.events.at(-1),
    leftOutByOnly: 1200,
  });
  assert.match(await play({ events }, pretty()), /1 failed, 1,200 left out by only \(/);
});

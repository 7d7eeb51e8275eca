import assert from 'node:assert/strict';
import { test } from 'node:test';
import { play } from '@gunner/core/testing';
import { pretty } from '@gunner/reporter-pretty';
import fc from 'fast-check';
import { detailsIn, failureOf } from './fixtures/made-runs.mjs';

async function diff(expected, actual) {
  const run = failureOf({ expected: expected.join('\n'), actual: actual.join('\n') });
  return detailsIn(await play(run, pretty()))
    .slice(2)
    .map(line => line.slice(2));
}

const rows = (count, text = index => `row ${index}`) =>
  Array.from({ length: count }, (_, index) => text(index));

test('both values can be read back from a short diff', async () => {
  const lines = fc.array(fc.constantFrom('a', 'b', 'c'), { minLength: 2, maxLength: 5 });
  const property = fc.asyncProperty(lines, lines, async (expected, actual) => {
    fc.pre(expected.join() !== actual.join());
    const shown = (await diff(expected, actual)).slice(1);
    fc.pre(!shown.some(line => line.includes('equal line')));
    const without = sign => shown.filter(line => line[0] !== sign).map(line => line.slice(2));
    assert.deepEqual([without('+'), without('-')], [expected, actual]);
  });
  await fc.assert(property, { seed: 1, numRuns: 500 });
});

test('one change in 100,000 lines is shown with three lines around it', async () => {
  const expected = rows(100_000);
  assert.deepEqual(await diff(expected, expected.with(50_000, 'other')), [
    '- expected  + actual',
    '  … 49,997 equal lines',
    '  row 49997',
    '  row 49998',
    '  row 49999',
    '- row 50000',
    '+ other',
    '  row 50001',
    '  row 50002',
    '  row 50003',
    '  … 49,996 equal lines',
  ]);
});

test('values with nothing in common show the start of each, and say what is cut', async () => {
  const shown = await diff(
    rows(50_000),
    rows(50_000, index => `other ${index}`),
  );
  assert.deepEqual(shown.slice(20, 23), ['- row 19', '- … 49,980 more lines', '+ other 0']);
  assert.deepEqual(shown.slice(42), [
    '+ … 49,980 more lines',
    'The lines could not be matched up: some marked ones may be equal.',
  ]);
});

test('a diff of many changes is cut, and counts the rest', async () => {
  const actual = rows(200, index => (index % 2 ? `row ${index}` : `other ${index}`));
  const shown = await diff(rows(200), actual);
  const changes = shown.filter(line => line.startsWith('+ other')).length;
  assert.equal(changes, 21);
  assert.equal(shown.at(-1), '… the diff is cut here, before 79 more changes');
});

test('a long line is cut around its first difference', async () => {
  const line = middle => [`${'a'.repeat(1_000_000)}${middle}${'z'.repeat(1000)}`];
  const cut = middle =>
    `(999,940 characters) …${'a'.repeat(60)}${middle}${'z'.repeat(179)}… (821 more characters)`;
  assert.deepEqual(await diff(line('1'), line('2')), [
    `expected: ${cut('1')}`,
    `actual:   ${cut('2')}`,
  ]);
});

test('values that differ only in escape codes are seen to differ', async () => {
  assert.deepEqual(await diff(['\x1b[1mx'], ['x']), ['expected: \\x1b[1mx', 'actual:   x']);
});

test('values that print alike are shown once, unless the message has them', async () => {
  assert.deepEqual(await diff(['{}'], ['{}']), ['Expected and actual both print as:', '  {}']);
  const told = failureOf({ message: 'Expected 3 not to equal 3', expected: '3', actual: '3' });
  assert.deepEqual(detailsIn(await play(told, pretty())), ['  Error: Expected 3 not to equal 3']);
});

test('colour marks the word that differs, and splits no character', async () => {
  const run = failureOf({ expected: 'a 😀 cat sat', actual: 'a 😁 car sat' });
  const report = await play(run, pretty(), { color: true });
  assert.ok(report.includes('\x1b[7m😀 cat\x1b[27m') && report.includes('\x1b[7m😁 car\x1b[27m'));
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { play } from '@gunner/core/testing';
import { pretty } from '@gunner/reporter-pretty';
import { error, runOf } from './fixtures/made-runs.mjs';

const suites = count =>
  Array.from({ length: count }, (_, index) => ({ title: `suite ${index}`, tests: [{}] }));
const failing = (title, count) => ({ title, tests: Array(count).fill({ errors: [error()] }) });

async function table(list, columns) {
  const report = await play(runOf(list), pretty(), { columns });
  const rows = report.split('\n').filter(line => line.startsWith('│'));
  return rows.map(row =>
    row
      .split('│')
      .slice(1, -1)
      .map(cell => cell.trim()),
  );
}

test('two to twenty suites get a row each', async () => {
  assert.deepEqual(await table(suites(1)), []);
  assert.deepEqual(await table(suites(2)), [
    ['Suite', 'Passed', 'Time'],
    ['suite 0', '1', '1 ms'],
    ['suite 1', '1', '1 ms'],
  ]);
  assert.equal((await table(suites(20))).length, 21);
});

test('many quick, green suites are only counted', async () => {
  assert.deepEqual(await table(suites(21)), []);
  const report = await play(runOf(suites(2000)), pretty());
  assert.match(report, /\nPassed: 2,000 passed, 0 failed \(2,000 suites, 5 ms\)\n$/);
});

test('of many suites, the failed and the slow get rows and the rest share one', async () => {
  const slow = { title: 'slow', duration: 61_000, tests: [{}] };
  assert.deepEqual(await table([...suites(2000), slow, failing('bad', 1), failing('worse', 2)]), [
    ['Suite', 'Passed', 'Failed', 'Time'],
    ['worse', '', '2', '1 ms'],
    ['bad', '', '1', '1 ms'],
    ['slow', '1', '', '1 min 1 s'],
    ['2,000 other suites', '2,000', '', '2.0 s'],
  ]);
});

test('an error counts for the running suite only if it is from one of its files', async () => {
  const { events } = runOf([{ title: 'unit', file: 'main.js', tests: [{}] }, ...suites(1)]);
  const suite = { id: 'group', title: 'group', path: ['unit'], file: 'group.js', parent: 's0' };
  const inner = [
    { type: 'suite:start', suite },
    ...['group.js', 'earlier.js'].map(file => ({ type: 'run:error', error: error(), file })),
    { type: 'suite:end', suite, duration: 1 },
  ];
  const report = await play({ events: events.toSpliced(2, 0, ...inner) }, pretty());
  assert.match(report, /│ unit +│ +1 │ +1 │ 1 ms │/);
});

test('the rows still add up when more suites fail than fit', async () => {
  const rows = await table(suites(50).map(({ title }) => failing(title, 1)));
  assert.deepEqual([rows.length, rows.at(-1)], [22, ['30 other suites', '30', '30 ms']]);
});

test('suites that share a title go by their files, cut to fit or left out', async () => {
  const list = ['a', 'b'].map(name => ({
    title: 'same',
    file: `some/deep/${name}.js`,
    tests: [{}],
  }));
  const names = async columns => (await table(list, columns)).slice(1).map(([name]) => name);
  assert.deepEqual(await names(80), ['some/deep/a.js', 'some/deep/b.js']);
  assert.deepEqual(await names(31), ['…/deep/a.js', '…/deep/b.js']);
  assert.deepEqual(await names(29), []);
});

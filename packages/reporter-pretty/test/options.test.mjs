import assert from 'node:assert/strict';
import { test } from 'node:test';
import { play, runs } from '@gunner/core/testing';
import byDefault, { pretty } from '@gunner/reporter-pretty';
import { runOf } from './fixtures/made-runs.mjs';

test('the factory is the default export too', () => assert.equal(byDefault, pretty));

test('slow sets from when a time is shown', async () => {
  assert.match(await play(runs.passes, pretty({ slow: 2 })), /✓ starts empty 2 ms\n/);
  assert.match(await play(runs.passes, pretty({ slow: 2000 })), /✓ imports a catalogue\n/);
});

test('dots come in rows of 80, or of half a terminal', async () => {
  const run = runOf([{ tests: Array(100).fill({}) }]);
  const rows = async columns =>
    (await play(run, pretty({ style: 'dot' }), { columns }))
      .match(/^\.+$/gm)
      .map(row => row.length);
  assert.deepEqual(await rows(undefined), [80, 20]);
  assert.deepEqual(await rows(81), [40, 40, 20]);
});

test('wrong options are refused, with what to do', async () => {
  assert.throws(() => pretty('out.txt'), /as in pretty\(\{ output/);
  assert.throws(() => pretty({ style: 'dots' }), /'list' or 'dot', not 'dots'/);
  assert.throws(() => pretty({ slow: '1s' }), /milliseconds, 0 or more, not '1s'/);
  assert.throws(() => pretty({ styel: 'dot' }), /Unknown option "styel".*Did you mean "style"/);
  await assert.rejects(play(runs.passes, pretty), /Pass pretty\(\), not pretty/);
});

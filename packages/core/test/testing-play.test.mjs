import assert from 'node:assert/strict';
import { existsSync } from 'node:fs';
import { test } from 'node:test';
import { setImmediate as turn } from 'node:timers/promises';
import { play, runs } from '@gunner/core/testing';

const titles = output => (events, context) => {
  const { write } = context.open(output);
  events.on('test:pass', ({ test }) => write(`${test.title}\n`));
};

test('resolves to what the reporter wrote, and writes no file', async () => {
  assert.equal(await play(runs.retries, titles('played.txt')), 'charges a card\nlists charges\n');
  assert.equal(existsSync('played.txt'), false);
});

test('gives the reporter the surroundings that were asked for', async () => {
  const reporter = (_, { open, trace, cwd }) => {
    const { write, color, columns } = open();
    write(`${color} ${columns} ${trace} ${cwd}`);
  };
  assert.equal(await play(runs.empty, reporter), 'false undefined false /project');
  const options = { color: true, columns: 40, trace: true };
  assert.equal(await play(runs.empty, reporter, options), 'true 40 true /project');
});

test("readSource gives the run's own sources, and no others", async () => {
  let found;
  await play({ events: [], sources: { 'a.js': 'one\r\ntwo' } }, (_, { readSource }) => {
    found = ['a.js', 'package.json', 'constructor'].map(readSource);
  });
  assert.deepEqual(found, [['one', 'two'], undefined, undefined]);
});

test('waits for the promises of listeners', async () => {
  const written = await play(runs.passes, (events, { open }) => {
    const { write } = open();
    events.on('run:end', ({ ok }) => turn().then(() => write(`ok: ${ok}`)));
  });
  assert.equal(written, 'ok: true');
});

test('rejects with what a listener threw, having played to the end', async () => {
  const error = new Error('broken');
  let ended = false;
  const reporter = events => {
    events.on('test:pass', () => {
      throw error;
    });
    events.on('run:end', () => (ended = true));
  };
  await assert.rejects(play(runs.passes, reporter), error);
  assert.ok(ended);
  const rejecting = events => events.on('run:end', () => Promise.reject(error));
  await assert.rejects(play(runs.passes, rejecting), error);
});

test('off ends a subscription', async () => {
  let calls = 0;
  await play(runs.passes, events => {
    events.on('test:pass', function once() {
      calls++;
      events.off('test:pass', once);
    });
  });
  assert.equal(calls, 1);
});

test('a reporter that changes a payload does not change the run', async () => {
  await play(runs.retries, events => events.on('test:pass', ({ test }) => (test.title = 'x')));
  assert.equal(await play(runs.retries, titles()), 'charges a card\nlists charges\n');
});

test('says how to call it', async () => {
  await assert.rejects(play(runs.passes, titles), /Pass titles\(\), not titles/);
  await assert.rejects(play(titles(), runs.passes), /as in play\(runs\.failures, junit\(\)\)/);
});

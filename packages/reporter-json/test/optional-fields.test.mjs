import assert from 'node:assert/strict';
import { test } from 'node:test';
import { play, runs } from '@gunner/core/testing';
import { json, ndjson, readLogSync } from '@gunner/reporter-json';
import { merge, save, toText } from './logs.mjs';

const location = { file: 'a.test.js', line: 3, column: 1 };
const attachments = [
  { name: 'page', type: 'image/png', path: 'shots/page.png' },
  { name: 'bytes', type: 'application/octet-stream', body: 'AAEC', encoding: 'base64' },
];
const error = {
  name: 'E',
  message: 'no',
  phase: 'test',
  testLocation: location,
  properties: { status: '422' },
};

function shard(index, changes = {}) {
  const suite = { id: `s${index}`, title: '', path: [], file: 'a.test.js', parent: null };
  const test = { ...suite, id: `t${index}`, title: 'works', suite: suite.id, tags: [] };
  return [
    { ...runs.passes.events[0], shard: { index, total: 2, split: 'x' } },
    { type: 'suite:start', suite, at: 20.5, worker: 2, load: { at: 10, duration: 5 } },
    { type: 'test:start', test, at: 21, worker: 2, location },
    { type: 'test:fail', test, duration: 1, attempts: 1, errors: [error], attachments },
    { type: 'suite:end', suite, duration: 2 },
    {
      type: 'run:end',
      ok: false,
      counts: { pass: 0, fail: 1, skip: 0, todo: 0 },
      duration: 9,
      leftOutByOnly: 3,
    },
  ].map(event => ({ ...event, ...changes[event.type] }));
}

test('times, workers, places and attachments pass through a merge', async () => {
  const { events, messages } = await merge([1, 2].map(n => save(`${n}.ndjson`, shard(n))));
  assert.deepEqual(messages, []);
  assert.deepEqual(
    events.filter(({ type }) => type === 'suite:start'),
    [1, 2].map(n => ({ ...shard(n)[1], shard: n })),
  );
  assert.deepEqual(
    events.findLast(({ type }) => type === 'test:start'),
    shard(2)[2],
  );
  const { tests, leftOutByOnly } = JSON.parse(await play({ events }, json()));
  assert.equal(leftOutByOnly, 6);
  assert.deepEqual(tests[1], {
    ...tests[1],
    location,
    attachments,
    errors: [error],
  });
});

test('an optional field of the wrong type is damage', () => {
  for (const [type, field, value] of [
    ['suite:start', 'load', { at: 1 }],
    ['suite:start', 'worker', -1],
    ['test:start', 'at', 'noon'],
    ['test:start', 'location', 'a.js:3'],
    ['test:fail', 'attachments', [{ name: 'x', type: 'text/plain', body: 7 }]],
    ['test:fail', 'errors', [{ ...error, properties: { status: 422 } }]],
    ['run:end', 'leftOutByOnly', 1.5],
  ]) {
    const path = save('wrong.ndjson', shard(1, { [type]: { [field]: value } }));
    assert.throws(() => [...readLogSync(path)], new RegExp(`no valid "${field}" for its ${type}`));
  }
});

test('readLogSync reads UTF-16 and long lines, and refuses what is no log', () => {
  const events = shard(1, { 'run:end': { note: 'é'.repeat(100_000) } });
  const path = save('wide.ndjson', Buffer.from(toText(events), 'utf16le'));
  assert.deepEqual([...readLogSync(path)], events);
  assert.throws(() => [...readLogSync(save('empty.ndjson', ''))], /holds no events/);
  assert.throws(() => [...readLogSync(`${path}.gone`)], /Cannot read the log/);
});

test('an attachment too large for a line leaves a note, and the outcome stays readable', async () => {
  const huge = { name: 'dump', type: 'text/plain', body: 'x'.repeat(41_000_000) };
  const events = shard(1, { 'test:fail': { attachments: [huge, ...attachments] } });
  const [, , , outcome] = readLogSync(save('huge.ndjson', await play({ events }, ndjson())));
  assert.match(outcome.attachments[0].body, /too large for the event log/);
  assert.deepEqual(outcome.attachments.slice(1), attachments);
});

import assert from 'node:assert/strict';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PassThrough, Writable } from 'node:stream';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { Gunner } from '@gunner/core';

const twoTests = () => new Gunner().test('a', () => {}).test('b', () => sleep(1));
const run = (...reporter) => twoTests().run({ standalone: false, reporter });
const titlesTo =
  (output, padding = '') =>
  (events, { open }) => {
    const { write } = open(output);
    events.on('test:pass', ({ test }) => write(test.title + padding));
  };

for (const [how, listener] of [
  ['throws', () => assert.fail('broken')],
  ['rejects', async () => assert.fail('broken')],
]) {
  test(`a listener that ${how} harms no test or listener, and fails the run once`, async () => {
    const heard = [];
    const results = await run(
      events => events.on('*', listener),
      events =>
        events.on('*', (type, { ok }) => heard.push(type === 'run:end' ? `ok: ${ok}` : type)),
    );
    assert.deepEqual(
      results.map(({ status }) => status),
      ['pass', 'pass'],
    );
    assert.deepEqual(heard.filter(type => /pass|error|ok/.test(type)).sort(), [
      'ok: false',
      'run:error',
      'test:pass',
      'test:pass',
    ]);
    assert.deepEqual([heard[0], heard.at(-1)], ['run:start', 'ok: false']);
  });
}

test('promises from run:end are awaited, and their failure turns the verdict', async () => {
  const results = await run(events =>
    events.on('run:end', () => sleep(5).then(() => assert.fail('upload failed'))),
  );
  assert.equal(results.ok, false);
  assert.match(results.errors[0].message, /upload failed/);
});

test('a listener that unsubscribes itself does not make the next one miss the event', async () => {
  const heard = [];
  const gunner = twoTests();
  const once = () => gunner.off('test:pass', once) && heard.push('once');
  gunner.on('test:pass', once).on('test:pass', ({ test }) => heard.push(test.title));
  await gunner.run({ standalone: false });
  assert.deepEqual(heard, ['once', 'a', 'b']);
});

test('a reporter that drops an event’s listeners drops only its own', async () => {
  let text = '';
  await run(
    titlesTo(title => (text += title)),
    events => events.off('test:pass'),
  );
  assert.equal(text, 'ab');
});

test('run:start carries the present time, as toISOString writes it', async () => {
  const before = new Date().toISOString();
  let time;
  await run(events => events.on('run:start', ({ startTime }) => (time = startTime)));
  assert.equal(new Date(time).toISOString(), time);
  assert.ok(before <= time && time <= new Date().toISOString(), time);
});

test('a report file appears whole, and the last run’s is gone meanwhile', async t => {
  const folder = mkdtempSync(join(tmpdir(), 'gunner-'));
  t.after(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'report.txt');
  writeFileSync(file, 'stale');
  let during;
  await run(titlesTo(file), events => events.on('suite:end', () => (during = readdirSync(folder))));
  assert.equal(during.includes('report.txt'), false);
  assert.deepEqual([readdirSync(folder), readFileSync(file, 'utf8')], [['report.txt'], 'ab']);
});

test('a slow stream has everything when the run resolves, and is left open', async () => {
  let text = '';
  const slow = new Writable({
    write: (chunk, _, done) => sleep(5).then(() => done(void (text += chunk))),
  });
  await run(titlesTo(slow));
  assert.deepEqual([text, slow.writableEnded, slow.listenerCount('error')], ['ab', false, 0]);
});

test('a stream that is read only afterwards does not hold the run up', async () => {
  const stream = new PassThrough();
  await run(titlesTo(stream, '.'.repeat(100_000)));
  assert.equal((await stream.end().toArray()).join('').length, 200_002);
});

test('a stream that fails, fails the run', async () => {
  const { ok, errors } = await run(
    titlesTo(new Writable({ write: (_, __, done) => done(new Error('disk full')) })),
  );
  assert.equal(ok, false);
  assert.match(errors[0].message, /disk full/);
});

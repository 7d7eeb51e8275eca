import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { play, runs } from '@gunner/core/testing';
import { ndjson, readLog, replay } from '@gunner/reporter-json';
import { assertWellFormed } from './event-rules.mjs';
import { merge, record, save, toEvents, toText } from './logs.mjs';

async function readAll(path) {
  const events = [];
  for await (const event of readLog(path)) events.push(event);
  return events;
}

for (const [name, run] of Object.entries(runs).filter(([, run]) => !run.events[0].shard)) {
  test(`a replay of the run "${name}" gives its events again, times included`, async () => {
    const { ok, events } = await merge(save('run.ndjson', run.events));
    assert.deepEqual(events, toEvents(await play(run, ndjson())));
    assert.equal(ok, run.events.at(-1).ok);
  });
}

test('a real run with subtests, retries and late additions replays without a fault', async () => {
  const stored = await record(
    'real',
    suite => {
      suite.hook('before', () => {});
      const inner = suite.suite('inner');
      inner.test('has subtests', (_, { subtest }) => {
        subtest('outer', (_, context) => void context.subtest('inner', () => {}));
      });
      suite.test('is flaky', (_, { attempt }) => assert.equal(attempt, 2), { retries: 1 });
      suite.hook('before', (_, { skip }) => skip('not today'), { test: 'is skipped by a hook' });
      suite.test('is skipped by a hook', () => {});
      suite.test('adds one', () => void inner.test('late', () => {}));
    },
    { seed: 7 },
  );
  const { ok, events } = await merge(save('real.ndjson', stored));
  assert.deepEqual([ok, events], [true, stored]);
});

// Long enough for characters to straddle the pieces in which a file is read.
const wide = runs.awkwardText.events.toSpliced(1, 0, {
  type: 'log',
  stream: 'stdout',
  text: '日本🎉\ufffd'.repeat(30_000),
});
const text = toText(wide);
const utf16 = content => Buffer.from(content, 'utf16le');

for (const [name, content] of Object.entries({
  CRLF: text.replaceAll('\n', '\r\n'),
  'a byte-order mark': `\ufeff${text}`,
  'blank lines': `\n \n${text.replaceAll('\n', '\n\t\r\n')}`,
  'no last line end': text.trimEnd(),
  'UTF-16 as PowerShell writes it': utf16(`\ufeff${text.replaceAll('\n', '\r\n')}`),
  'UTF-16 BE': utf16(`\ufeff${text}`).swap16(),
  'UTF-16 LE without a mark': utf16(text),
  'UTF-16 BE without a mark': utf16(text).swap16(),
})) {
  test(`a log with ${name} reads the same`, async () => {
    assert.deepEqual(await readAll(save('variant.ndjson', content)), wide);
  });
}

test('unknown events and unknown fields do no harm', async () => {
  const [start, ...rest] = runs.passes.events;
  const stored = [
    { ...start, machine: 'a' },
    { type: 'coverage' },
    { type: 'constructor' },
    ...rest,
  ];
  const { ok, events } = await merge(save('future.ndjson', stored));
  assert.deepEqual([ok, events.length], [true, runs.passes.events.length]);
  assert.equal((await readAll(save('future.ndjson', stored)))[0].machine, 'a');
});

test('a newer version is refused, whatever its shape', async () => {
  const path = save('new.ndjson', [
    { type: 'run:start', version: 2 },
    ...runs.passes.events.slice(1),
  ]);
  const { ok, results, messages } = await merge(path);
  assert.deepEqual([ok, results], [false, []]);
  assert.deepEqual(messages, [
    'new.ndjson is in version 2 of the log format, and this Gunner reads up to version 1. Upgrade Gunner to read it.',
  ]);
  await assert.rejects(readAll(path), /is in version 2/);
});

test('readLog throws at a damaged line and for an empty file, and just ends where a log is cut off', async () => {
  const whole = toText(runs.passes.events);
  await assert.rejects(readAll(save('a.ndjson', `${whole}oops\n`)), {
    code: 'GUNNER_LOG',
    message: /a\.ndjson:\d+ is not JSON/,
  });
  await assert.rejects(readAll(save('a.ndjson', '')), /holds no events/);
  assert.deepEqual(
    await readAll(save('a.ndjson', whole.slice(0, -9))),
    runs.passes.events.slice(0, -1),
  );
});

test('a cancelled replay stops, and ends what it had started', async () => {
  const controller = new AbortController();
  const seen = [];
  const reporter = events => {
    events.on('*', (type, payload) => seen.push({ type, ...payload }));
    events.on('test:start', () => controller.abort());
  };
  const { ok, results } = await replay(save('a.ndjson', runs.passes.events), {
    standalone: false,
    signal: controller.signal,
    reporter,
  });
  assert.deepEqual([ok, results.length], [false, 1]);
  assertWellFormed(seen);
});

test('wrong arguments are refused', async () => {
  const path = save('a.ndjson', runs.passes.events);
  await assert.rejects(replay([]), /needs the path of a log/);
  await assert.rejects(replay([path, 1]), /needs the path of a log/);
  await assert.rejects(replay(path, 'junit'), /takes an object of options/);
  await assert.rejects(replay(path, { reporters: [] }), /Unknown option "reporters"/);
});

test('a replay sets the exit code', () => {
  const statusOf = run => {
    const script = `require('@gunner/reporter-json').replay(process.argv[1])`;
    const args = ['-e', script, save('exit.ndjson', run.events)];
    return spawnSync(process.execPath, args, { cwd: new URL('.', import.meta.url) }).status;
  };
  assert.deepEqual([statusOf(runs.passes), statusOf(runs.failures)], [0, 1]);
});

test('further errors fail a replay that would pass', async () => {
  const path = save('further.ndjson', runs.passes.events);
  const { ok, messages } = await merge(path, { errors: ['Coverage is too low.'] });
  assert.deepEqual([ok, messages], [false, ['Coverage is too low.']]);
  await assert.rejects(merge(path, { errors: 'low' }), /must be an array of messages/);
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { play, runs } from '@gunner/core/testing';
import { json } from '@gunner/reporter-json';
import fc from 'fast-check';
import { assertWellFormed } from './event-rules.mjs';
import { merge, save, toText } from './logs.mjs';

const green = runs.passes.events;
const lines = toText(green).trimEnd().split('\n');
const withLine = line => `${lines.toSpliced(2, 0, line).join('\n')}\n`;
const passed = green.find(event => event.type === 'test:pass');
const error = { name: 'Error', message: 'm', phase: 'run' };

for (const [damage, content] of [
  ['is not JSON', withLine('{"type":"test:st')],
  ['is not an event, as it has no "type"', withLine('null')],
  [
    'has no valid "test" for its test:pass event',
    withLine(JSON.stringify({ ...passed, test: { ...passed.test, path: 'a' } })),
  ],
  [
    'has no valid "duration" for its test:pass event',
    withLine(JSON.stringify({ ...passed, duration: '2' })),
  ],
  [
    'has no valid "errors" for its test:fail event',
    withLine(JSON.stringify({ ...passed, type: 'test:fail' })),
  ],
  [
    'has no valid "error" for its run:error event',
    withLine(JSON.stringify({ type: 'run:error', file: null, error: { ...error, cause: 1 } })),
  ],
  [
    'is nested more than 200 levels deep',
    withLine(`{"type":"log","more":${'['.repeat(100_000)}${']'.repeat(100_000)}}`),
  ],
  [
    'is not valid UTF-8 or UTF-16',
    Buffer.from(withLine('{"type":"log","stream":"stdout","text":"café"}'), 'latin1'),
  ],
  ['is longer than the limit of 64000000 characters', withLine('x'.repeat(64_000_001))],
]) {
  test(`a line that ${damage} is named, and the others are read`, async () => {
    const { ok, counts, messages } = await merge(save('a.log', content));
    assert.deepEqual(
      messages.map(message => message.split('. ')[0]),
      [`a.log:3 ${damage}`],
    );
    assert.deepEqual([ok, counts], [false, green.at(-1).counts]);
  });
}

test('ten faulty lines are named, and the rest counted', async () => {
  const { messages, counts } = await merge(
    save('a.log', '> npm run test\n'.repeat(25) + toText(green)),
  );
  assert.deepEqual([messages.length, messages.at(-1)], [11, 'a.log has 15 more faulty lines.']);
  assert.deepEqual(counts, green.at(-1).counts);
});

test('a JSON report is told apart from a log', async () => {
  const { messages } = await merge(save('report.json', await play(runs.passes, json())));
  assert.match(
    messages.join(),
    /^report\.json holds no events\. Give a log that the ndjson reporter wrote[^.]*\.$/,
  );
});

test('a log that says its run failed never merges green', async () => {
  const { ok, messages } = await merge(
    save('a.log', green.with(-1, { ...green.at(-1), ok: false })),
  );
  assert.equal(ok, false);
  assert.match(messages[0], /^a\.log is of a run that failed, but the cause is not in it/);
});

test('a log that has lost a whole test fails', async () => {
  const { messages } = await merge(
    save(
      'a.log',
      green.filter(event => event.test?.id !== passed.test.id),
    ),
  );
  assert.match(messages[0], /^a\.log has 4 test:pass, but its run:end counts 5/);
});

test('a green log fails without any one of its starts and ends', async () => {
  for (const [index, { type }] of green.entries()) {
    if (type === 'log') continue;
    const { ok } = await merge(save('a.log', green.toSpliced(index, 1)));
    assert.equal(ok, false, `without line ${index + 1}`);
  }
});

test('a green log that is cut at any byte fails', async () => {
  const bytes = Buffer.from(toText(green).trimEnd());
  for (let length = 0; length < bytes.length; length += 41) {
    const { ok, events } = await merge(save('a.log', bytes.subarray(0, length)));
    assert.equal(ok, false, `cut at ${length}`);
    assertWellFormed(events);
  }
});

test('whatever lines are lost, repeated, moved or spoilt, reporters get a well-formed run, and red stays red', async () => {
  const edit = fc.tuple(
    fc.constantFrom('lose', 'repeat', 'move', 'spoil'),
    fc.nat(),
    fc.nat(),
    fc.jsonValue({ maxDepth: 1 }),
  );
  const red = fc.constantFrom(runs.nested, runs.hookErrors, runs.retries, runs.cancelled);
  const property = fc.asyncProperty(red, fc.array(edit, { maxLength: 5 }), async (run, edits) => {
    const stored = structuredClone(run.events);
    for (const [kind, from, to, value] of edits) {
      const index = from % stored.length;
      const event = stored[index];
      if (kind === 'lose' || kind === 'move') stored.splice(index, 1);
      if (kind === 'repeat' || kind === 'move') stored.splice(to % stored.length, 0, event);
      const keys = Object.keys(event);
      if (kind === 'spoil') event[keys[to % keys.length]] = value;
    }
    const { ok, events, errors } = await merge(save('a.log', stored));
    assertWellFormed(events);
    assert.equal(ok, false);
    assert.deepEqual(
      errors.filter(({ phase, name }) => phase === 'reporter' || name === 'TypeError'),
      [],
    );
  });
  await fc.assert(property, { seed: 5, numRuns: 500 });
});

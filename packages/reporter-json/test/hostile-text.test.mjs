import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { Gunner } from '@gunner/core';
import { json, ndjson } from '@gunner/reporter-json';
import fc from 'fast-check';
import { folder, merge, toEvents } from './logs.mjs';

/** Pieces that break markup, lines or encodings, mixed with any UTF-16 code unit. */
const hostileText = fc
  .array(
    fc.oneof(
      fc.constantFrom('}', '{"type":"run:end"}', '\\u0000', ',', '\ufffd', 'toJSON'),
      fc.constantFrom('\n', '\r', '\r\n', '\t', ' ', '\0', '\x7f', '\x85', '\u2028', '\u2029'),
      fc.constantFrom('\x1b[31m', '\x1b[3', '\x1b', '\ud83d', '\udc00', '🎉', '\ufeff', '\uffff'),
      fc.constantFrom('"', "'", '\\', '__proto__', 'constructor'),
      fc.integer({ min: 0, max: 0xffff }).map(unit => String.fromCharCode(unit)),
      fc.string({ maxLength: 4 }),
    ),
    { maxLength: 8 },
  )
  .map(pieces => pieces.join(''));

test('any title, label, message and output reads back from both files, and from a replay', async () => {
  const [report, log] = ['text.json', 'text.ndjson'].map(name => join(folder, name));
  const property = fc.asyncProperty(hostileText, hostileText, async (title, text) => {
    const gunner = new Gunner(title).before('*', () => 1, text || 'label');
    gunner.test(title, (_, context) => {
      context.log(text);
      throw new Error(text);
    });
    await gunner.run({
      standalone: false,
      reporter: [json({ output: report }), ndjson({ output: log })],
    });

    const [result] = JSON.parse(readFileSync(report, 'utf8')).tests;
    assert.deepEqual([result.title, result.errors[0].message], [title, text]);
    const lines = readFileSync(log, 'utf8');
    assert.doesNotMatch(lines, /[\r\x85\u2028\u2029]/);
    const events = toEvents(lines);
    assert.equal(events.find(event => event.type === 'log').text, `${text}\n`);
    const replayed = await merge(log);
    assert.deepEqual([replayed.results, replayed.messages], [[result], []]);
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

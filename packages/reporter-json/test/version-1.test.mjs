// The two fixtures are a promise to users. Fields may be added to the formats; the files never change.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { json, replay } from '@gunner/reporter-json';
import { merge, toEvents } from './logs.mjs';

const log = fileURLToPath(new URL('fixtures/version-1.ndjson', import.meta.url));
const report = new URL('fixtures/version-1.json', import.meta.url);

/** `actual` without the fields that `promised` lacks. */
function promisedPart(actual, promised) {
  if (Object(actual) !== actual || Object(promised) !== promised) return actual;
  if (Array.isArray(actual))
    return actual.map((item, index) => promisedPart(item, promised[index]));
  return Object.fromEntries(
    Object.keys(promised).map(key => [key, promisedPart(actual[key], promised[key])]),
  );
}

test('a version 1 log is read, and written again with all of its fields', async () => {
  const promised = toEvents(readFileSync(log, 'utf8'));
  assert.equal(new Set(promised.map(event => event.type)).size, 16);
  assert.deepEqual(promisedPart((await merge(log)).events, promised), promised);
});

test('a version 1 log gives the version 1 report', async () => {
  let text = '';
  await replay(log, { standalone: false, reporter: json({ output: piece => (text += piece) }) });
  const promised = JSON.parse(readFileSync(report, 'utf8'));
  assert.deepEqual(promisedPart(JSON.parse(text), promised), promised);
});

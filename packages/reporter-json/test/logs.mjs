import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runSuite, Suite } from '@gunner/core';
import { ndjson, replay } from '@gunner/reporter-json';

export const folder = mkdtempSync(join(tmpdir(), 'gunner-logs-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

export const toText = events => events.map(event => `${JSON.stringify(event)}\n`).join('');

export const toEvents = text =>
  text
    .trimEnd()
    .split('\n')
    .map(line => JSON.parse(line));

/** Writes events, text or bytes to a file, and returns its path. */
export function save(name, content) {
  const path = join(folder, name);
  writeFileSync(path, Array.isArray(content) ? toText(content) : content);
  return path;
}

/** The logged events of a real run of the tests that `define` adds to a suite. */
export async function record(title, define, options) {
  const suite = new Suite(title, { file: `${title}.test.js` });
  define(suite);
  let text = '';
  const reporter = ndjson({ output: line => (text += line) });
  await runSuite(suite, { standalone: false, reporter, ...options });
  return toEvents(text);
}

/** The summary of a replay, with the events that reporters got and its errors' messages. */
export async function merge(paths, options) {
  let text = '';
  const reporter = ndjson({ output: line => (text += line) });
  const summary = await replay(paths, { standalone: false, reporter, ...options });
  const messages = summary.errors.map(({ message }) => message.replaceAll(join(folder, '/'), ''));
  return { ...summary, events: toEvents(text), messages };
}

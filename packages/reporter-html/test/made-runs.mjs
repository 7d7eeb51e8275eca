import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';

export const folder = mkdtempSync(join(tmpdir(), 'gunner-html-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

export function save(name, content) {
  writeFileSync(join(folder, name), content);
  return join(folder, name);
}

export const saveLog = (name, { events }) =>
  save(name, events.map(event => `${JSON.stringify(event)}\n`).join(''));

export const error = (message, details) => ({ name: 'Error', message, phase: 'test', ...details });

/** The JSON in one of a report's blocks. */
export function blockOf(html, id) {
  const [, base64] = new RegExp(`id="${id}">([^<]*)`).exec(html);
  return JSON.parse(gunzipSync(Buffer.from(base64, 'base64')));
}

/**
 * A run of files, each `{ file, title, worker, shard, tests }`. A test is
 * `{ title, duration, errors, retries, printed, attachments, tags, skip, hook }`.
 */
export function runOf(files, { day = 15, errors = [], sources } = {}) {
  const startTime = new Date(Date.UTC(2025, 0, day)).toISOString();
  const counts = { pass: 0, fail: 0, skip: 0, todo: 0 };
  const events = [{ type: 'run:start', version: 1, startTime, shard: null, seed: null }];
  const clocks = new Map();
  for (const { file = 'a.test.js', title = '', worker, shard, tests } of files) {
    const suite = { id: `${file}>${title}`, title, path: [], file, parent: null };
    const lane = `${shard} ${worker}`;
    // Each shard's machine has a clock of its own.
    const load = {
      at: clocks.get(lane) ?? Date.parse(startTime) + (shard ?? 0) * 60_000,
      duration: 40,
    };
    const start = load.at + load.duration;
    let at = start;
    events.push({ type: 'suite:start', suite, at, worker, shard, load });
    for (const one of tests) {
      const { duration = 10, errors = [], retries = [], tags = [], attachments, skip } = one;
      const test = {
        ...suite,
        id: `${suite.id}|${one.title}`,
        title: one.title,
        suite: suite.id,
        tags,
      };
      const status = skip ? 'skip' : errors.length > 0 ? 'fail' : 'pass';
      events.push({ type: 'test:start', test, at, worker });
      if (one.hook) {
        const hook = { kind: 'before', label: one.hook, suite: suite.id, test: test.id };
        events.push(
          { type: 'hook:start', hook, at },
          { type: 'hook:pass', hook, duration: duration / 2 },
        );
      }
      for (const [index, error] of retries.entries()) {
        events.push({ type: 'test:retry', test, attempt: index + 1, errors: [error] });
      }
      if (one.printed) events.push({ type: 'log', stream: 'stdout', text: one.printed, test });
      const outcome = skip ? { reason: skip } : { duration, attempts: retries.length + 1, errors };
      events.push({ type: `test:${status}`, test, ...outcome, attachments });
      counts[status]++;
      at += duration;
    }
    events.push({ type: 'suite:end', suite, duration: at - start });
    clocks.set(lane, at);
  }
  for (const error of errors) events.push({ type: 'run:error', error, file: 'broken.test.js' });
  events.push({ type: 'run:end', ok: counts.fail + errors.length === 0, counts, duration: 500 });
  return { events, sources };
}

import assert from 'node:assert/strict';
import { execFileSync, fork } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { runChecks } from '../run-checks.js';
import { startServer } from './server.mjs';

const fixture = name => fileURLToPath(new URL(`fixtures/${name}`, import.meta.url));
const up = { name: 'is up', path: '/health', timeout: 0 };
const waits = { name: 'waits', path: '/held', timeout: 0 };

test('progress comes while the run is under way', async t => {
  const { origin, held } = await startServer(t);
  const heard = [];
  const run = runChecks([up, waits], { origin, onProgress: ({ name }) => heard.push(name) });

  const response = await held();
  assert.deepEqual(heard, ['is up']);
  response.end();
  assert.equal((await run).ok, true);
  assert.deepEqual(heard, ['is up', 'waits']);
});

test('concurrent checks are under way together, and are reported in order', async t => {
  const { origin, held } = await startServer(t);
  const heard = [];
  const checks = [waits, { ...waits, name: 'waits too' }];
  const run = runChecks(checks, {
    origin,
    concurrency: 2,
    onProgress: ({ name }) => heard.push(name),
  });

  for (const response of [await held(), await held()].reverse()) response.end();
  assert.equal((await run).ok, true);
  assert.deepEqual(heard, ['waits', 'waits too']);
});

test('a signal cancels the run and its request', async t => {
  const { origin, held } = await startServer(t);
  const controller = new AbortController();
  const run = runChecks([up, waits, up], { origin, signal: controller.signal });

  const dropped = once(await held(), 'close');
  controller.abort();
  const { ok, results } = await run;
  await dropped;
  assert.equal(ok, false);
  assert.deepEqual(
    results.map(result => result.status),
    ['pass', 'fail', 'skip'],
  );
});

test('runs go side by side, and share no failure or cancellation', async t => {
  const [first, second] = [await startServer(t), await startServer(t)];
  const controller = new AbortController();
  const wrong = { ...up, status: 500 };
  const failing = runChecks([wrong, waits], { origin: first.origin, signal: controller.signal });
  const passing = runChecks([waits, up], { origin: second.origin });

  const [, response] = await Promise.all([first.held(), second.held()]);
  controller.abort();
  assert.deepEqual((await failing).counts, { pass: 0, fail: 2, skip: 0, todo: 0 });
  response.end();
  const { ok, counts } = await passing;
  assert.deepEqual([ok, counts], [true, { pass: 2, fail: 0, skip: 0, todo: 0 }]);
});

test('a failing run prints nothing, and leaves the exit code and listeners alone', async t => {
  const { origin } = await startServer(t);
  const child = fork(fixture('host-process.mjs'), [origin], { silent: true, execArgv: [] });
  const [[{ ok, counts, looks }], [code], stdout, stderr] = await Promise.all([
    once(child, 'message'),
    once(child, 'exit'),
    text(child.stdout),
    text(child.stderr),
  ]);

  assert.deepEqual([ok, counts.fail], [false, 2]);
  assert.deepEqual({ code, stdout, stderr }, { code: 0, stdout: '', stderr: '' });
  assert.deepEqual(looks, Array(5).fill(looks[0]));
});

test('10,000 runs hold no memory', t => {
  const output = execFileSync(process.execPath, ['--expose-gc', fixture('many-runs.mjs')]);
  const { growth, failures, listeners } = JSON.parse(output);
  t.diagnostic(`The heap grew by ${growth} bytes.`);

  assert.deepEqual({ failures, listeners }, { failures: 12_000, listeners: 0 });
  // Keeping even one small object for each run would take more.
  assert.ok(growth < 400_000, `The heap grew by ${growth} bytes.`);
});

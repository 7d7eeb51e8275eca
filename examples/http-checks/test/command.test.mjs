import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { text } from 'node:stream/consumers';
import { test } from 'node:test';
import { startServer } from './server.mjs';

function start(...args) {
  const child = spawn(process.execPath, ['cli.js', ...args], {
    cwd: new URL('..', import.meta.url),
  });
  const ended = Promise.all([once(child, 'exit'), text(child.stdout), text(child.stderr)]);
  return { child, ended: ended.then(([[code], stdout, stderr]) => ({ code, stdout, stderr })) };
}

test('prints a line for each check', async t => {
  const { origin } = await startServer(t);
  assert.deepEqual(await start('checks.json', origin).ended, {
    code: 0,
    stdout: '[1/3] pass is up\n[2/3] pass lists orders\n[3/3] pass knows no order 0\n',
    stderr: '',
  });
});

test('Ctrl+C cancels it', async t => {
  const { origin, held } = await startServer(t);
  const { child, ended } = start('test/fixtures/held.json', origin);
  await held();
  child.kill('SIGINT');
  const { code, stdout } = await ended;
  assert.match(stdout, /^\[1\/2\] fail waits: .*cancelled.*\n\[2\/2\] skip is up: /);
  assert.equal(code, 130);
});

test('a file without checks is refused', async t => {
  const { origin } = await startServer(t);
  assert.deepEqual(await start('package.json', origin).ended, {
    code: 2,
    stdout: '',
    stderr: 'package.json must hold a list of checks.\n',
  });
});

import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { closeSync, openSync, symlinkSync } from 'node:fs';
import { describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { cli, outcomes, passing, project, suite, until } from './project.mjs';

const MARK = `const mark = name => require('fs').writeFileSync(name, '');`;
const block = ms => `Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ${ms})`;

describe('signals and outputs', { concurrency: 3 }, () => {
  // The hook sends the repeat itself, so that a busy machine cannot make it late.
  for (const [name, args, hook] of [
    ['under node', ['a.test.js'], 'await sleep(100)'],
    ['under the command', [cli], 'await sleep(100)'],
    ['while a hook blocks for longer', ['a.test.js'], `${block(1200)}; await sleep(100)`],
  ]) {
    test(`a signal that is repeated at once lets End hooks finish, ${name}`, async t => {
      const folder = project(t, {
        'a.test.js': suite(`${MARK}
          gunner.before(Gunner.End, async () => { process.kill(process.pid, 'SIGINT'); ${hook}; mark('cleaned'); });
          gunner.test('waits', () => { mark('started'); return sleep(60000); }, { timeout: 0 }).run();`),
      });
      const running = folder.node(args);
      await until(() => folder.exists('started'));
      running.child.kill('SIGINT');
      assert.deepEqual([(await running).code, folder.exists('cleaned')], [130, true]);
    });
  }

  test('a signal that comes over a second later ends the run at once', async t => {
    const folder = project(t, {
      'a.js': suite(`${MARK}
        gunner.before(Gunner.End, async () => { await sleep(1100); await sleep(10); mark('due'); await sleep(30000); mark('cleaned'); });
        gunner.test('waits', () => { mark('started'); return sleep(60000); }).run({ timeout: 0 });`),
    });
    const running = folder.node(['a.js']);
    for (const name of ['started', 'due']) {
      await until(() => folder.exists(name));
      await sleep(20);
      running.child.kill('SIGINT');
    }
    assert.deepEqual([(await running).code, folder.exists('cleaned')], [130, false]);
  });

  test('with --unhandled-rejections=strict, each rejection is reported once', async t => {
    const folder = project(t, {
      'a.test.js': suite(`
        gunner.test('error', async () => { Promise.reject(new Error('one')); await sleep(20); });
        gunner.test('text', async () => { Promise.reject('two'); await sleep(20); });
        gunner.test('innocent', () => sleep(30));`),
    });
    const report = await folder.report([], { NODE_OPTIONS: '--unhandled-rejections=strict' });
    assert.deepEqual(outcomes(report), ['error: fail', 'text: fail', 'innocent: pass']);
    assert.deepEqual(
      [report.errors, report.tests.map(({ errors }) => errors.length)],
      [[], [1, 1, 0]],
    );
  });

  for (const path of ['/dev/stderr', '/dev/fd/2', '/proc/self/fd/2', 'link.xml']) {
    test(`a report to ${path} adds to a log, and reaches the process that spawned us`, async t => {
      const folder = project(t, { 'a.test.js': passing(), log: 'earlier\n' });
      symlinkSync('/dev/stderr', folder.path('link.xml'));
      const args = ['--reporter', 'dot', '--reporter', `junit=${path}`];
      const spawned = await folder.gunner(args);
      assert.equal(spawned.code, 0);
      assert.match(spawned.stderr, /<testcase/);

      const log = openSync(folder.path('log'), 'a');
      spawnSync(process.execPath, [cli, ...args], {
        cwd: folder.cwd,
        stdio: ['ignore', 'ignore', log],
      });
      closeSync(log);
      assert.match(folder.read('log'), /^earlier\n<\?xml.*<testcase/s);
    });
  }

  test('a report to another descriptor reaches it', t => {
    const { cwd } = project(t, { 'a.test.js': passing() });
    const stdio = ['ignore', 'pipe', 'pipe', 'pipe'];
    const { output } = spawnSync(process.execPath, [cli, '--reporter', 'json=/dev/fd/3'], {
      cwd,
      stdio,
    });
    assert.equal(JSON.parse(output[3]).ok, true);
  });
});

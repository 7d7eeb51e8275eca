import assert from 'node:assert/strict';
import { describe, test } from 'node:test';
import { cli, project, suite, until } from './project.mjs';

const BLOCK = `require('fs').writeFileSync('blocked', ''); Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);`;

describe('with output piped, a test that blocks for ever', { concurrency: 2 }, () => {
  for (const [name, args, earlier, log, expected] of [
    ['hides no earlier result', [cli], 40, '', /earlier 40\b/],
    ['hides none from TAP', [cli, '--reporter', 'tap'], 40, '', /ok \d+ .*earlier 40\b/],
    ['shows its log', ['a.test.js'], 1, `console.log('MARK');`, /earlier 1\b.*MARK/s],
    [
      'shows it after thousands of tests',
      [cli],
      8000,
      `console.log('MARK');`,
      /earlier 8000.*MARK/s,
    ],
  ]) {
    test(name, async t => {
      const folder = project(t, {
        'a.test.js':
          suite(`for (let n = 1; n <= ${earlier}; n++) gunner.test('earlier ' + n, () => {});
          gunner.test('blocks', () => { ${log} ${BLOCK} }).run();`),
      });
      const running = folder.node(args);
      await until(() => folder.exists('blocked'));
      running.child.kill('SIGKILL');
      assert.match((await running).stdout, expected);
    });
  }

  test('hides no result of an earlier file', async t => {
    const folder = project(t, {
      'a.test.js': suite(`for (let n = 1; n <= 3000; n++) gunner.test('earlier ' + n, () => {});`),
      'b.test.js': suite(BLOCK),
    });
    const running = folder.gunner();
    await until(() => folder.exists('blocked'));
    running.child.kill('SIGKILL');
    assert.match((await running).stdout, /earlier 3000\b/);
  });
});

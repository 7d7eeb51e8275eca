import assert from 'node:assert/strict';
import { test } from 'node:test';
import { project, suite } from './project.mjs';

/** The error commands as GitHub's runner reads them. */
function annotations(stdout) {
  return [...stdout.matchAll(/^::error (.*?)::(.*)$/gm)].map(([, properties, message]) => ({
    ...Object.fromEntries(
      properties.split(',').map(pair => pair.split(/=(.*)/, 2).map(decodeURIComponent)),
    ),
    message: decodeURIComponent(message),
  }));
}

test('annotations start their lines, fit the limits, and keep text as text', async t => {
  const folder = project(t, {
    '.git/HEAD': '',
    'summary.md': 'earlier\n',
    'node_modules/library/index.js': `module.exports = () => { throw new Error('inside'); };`,
    'a.test.js': suite(`\
      gunner.test('a, b: 100%\\n::stop-commands::x', () => { throw new Error('one\\r\\n::error::two'); });
      gunner.test('long', () => { throw Object.assign(new Error('m'.repeat(9000), { cause: 'why' }), { expected: 'x'.repeat(5000) + 'WANTED', actual: 'x'.repeat(5000) + 'GOT' }); });
      gunner.test('library', () => { require('library')(); });
      for (let n = 4; n <= 12; n++) gunner.test('<b>##[error]\\n\\n*' + n, () => { throw new Error('</pre>'); });`),
  });
  const { stdout, code } = await folder.gunner(['--reporter', 'github', '--reporter', 'dot=dots'], {
    // As with checkout's `path`: the repository is a folder of the workspace.
    GITHUB_WORKSPACE: folder.path('..'),
    GITHUB_STEP_SUMMARY: folder.path('summary.md'),
  });
  const found = annotations(stdout);
  const [hostile, long, library] = found;

  assert.deepEqual([code, found.length], [1, 10]);
  assert.deepEqual([hostile.file, hostile.line], ['a.test.js', '2']);
  assert.equal(hostile.title, 'a, b: 100%\n::stop-commands::x');
  assert.equal(hostile.message, `${hostile.title}\nError: one\r\n::error::two`);
  assert.ok(long.message.length <= 4096);
  assert.match(long.message, /^long\nError: m+…\nExpected: ….*WANTED.*\nActual: ….*GOT.*\n.*why$/);
  assert.deepEqual([library.file, library.line], ['a.test.js', '4']);
  assert.match(stdout, /^FAIL <b>## \[error\] \*12 a.test.js:5: Error: <\/pre>\nFailed: 0 passed/m);

  const summary = folder.read('summary.md');
  assert.match(summary, /^earlier\n\n### Failed: 0 passed, 12 failed/);
  assert.equal(summary.match(/^<li><details>.*<\/details><\/li>$/gm).length, 12);
  assert.equal(summary.match(/<\/pre>/g).length, 12);
  assert.doesNotMatch(summary, /<b>/);
});

test('after dot, no annotation is lost, and a summary of many failures names all within 1 MiB', async t => {
  const folder = project(t, {
    'a.test.js': suite(
      `for (let n = 0; n < 400; n++) gunner.test('case ' + n, () => { throw new Error('é'.repeat(3000)); });`,
    ),
  });
  const { stdout } = await folder.gunner(['--reporter', 'github', '--reporter', 'dot'], {
    GITHUB_STEP_SUMMARY: folder.path('summary.md'),
  });
  const summary = folder.read('summary.md');
  assert.deepEqual([annotations(stdout).length, annotations(stdout)[0].title], [10, 'case 0']);
  assert.equal(summary.match(/^<li>/gm).length, 400);
  assert.ok(Buffer.byteLength(summary) < 2 ** 20);
});

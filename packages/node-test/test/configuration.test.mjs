import assert from 'node:assert/strict';
import { relative } from 'node:path';
import { test } from 'node:test';
import { outcomes, project } from '../../runner/test/project.mjs';
import plugin from '../dist/gunner.node-test.plugin.mjs';

const TREE = [
  'a.test.js',
  'b_test.mjs',
  'lib/test-c.cjs',
  'lib/contest.js',
  'test.js',
  'test/in/d.ts',
  'test/e.d.ts',
];

function configure(t, script) {
  const { cwd } = project(t, Object.fromEntries(TREE.map(name => [name, ''])));
  const [first] = plugin.configure({
    package: { root: cwd, manifest: { scripts: { test: script } } },
    options: {},
  });
  return { ...first, files: first.files.map(path => relative(cwd, path)).join(' ') };
}

test('files are found as node --test finds them', t => {
  assert.equal(
    configure(t, 'node --test').files,
    'a.test.js b_test.mjs lib/test-c.cjs test.js test/in/d.ts',
  );
  assert.equal(
    configure(t, 'c8 node --test-reporter spec --test "lib/*.js" test').files,
    'lib/contest.js test/in/d.ts',
  );
  assert.equal(configure(t, 'other').files, '');
});

test("the script's flags become settings, or go to Node", t => {
  const flags =
    '--import tsx --expose-gc --experimental-test-module-mocks --test-timeout=9 --test-concurrency 3';
  const { settings, nodeOptions, jobs, isolate } = configure(t, `node ${flags} --test --test-only`);
  assert.deepEqual(settings, { timeout: 9, only: 'required', preload: [] });
  assert.deepEqual([nodeOptions, jobs, isolate], [['--expose-gc'], 3, undefined]);
});

test('a flag that is wrong or unsupported stops the run by name', t => {
  for (const flag of ['--test-name-pattern=a', '--test-shard=1/2', '--test-timeout=long']) {
    assert.throws(() => configure(t, `node --test ${flag}`), {
      code: 'GUNNER_CONFIG',
      message: new RegExp(flag.split('=')[0]),
    });
  }
});

test('preloads and the global set-up run, and --test-only leaves out the files without a mark', async t => {
  const script = 'node --test --test-only --import ./first.mjs --test-global-setup=./global.mjs';
  const folder = project(t, {
    'package.json': JSON.stringify({ scripts: { test: script } }),
    'first.mjs': `import { beforeEach } from 'node:test'; beforeEach(() => { globalThis.ready = true; });`,
    'global.mjs': `export const globalSetup = () => { process.env.PORT = '7'; }, globalTeardown = () => { throw new Error('in teardown'); };`,
    'a.test.js': `require('node:test').only('marked', t => t.assert.deepEqual([ready, process.env.PORT], [true, '7']));`,
    'b.test.js': `require('node:test')('unmarked');`,
  });
  const report = await folder.report([], { CI: 'true' });
  assert.deepEqual(outcomes(report), ['marked: pass']);
  assert.deepEqual(
    report.errors.map(({ message }) => /in teardown/.test(message)),
    [true],
  );
});

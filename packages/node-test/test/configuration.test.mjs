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

function configure(t, script, files = {}) {
  const { cwd } = project(t, { ...Object.fromEntries(TREE.map(name => [name, ''])), ...files });
  const notices = [];
  const [first] = plugin.configure({
    package: { root: cwd, manifest: { scripts: { test: script } } },
    options: {},
    notice: text => notices.push(text),
  });
  return { ...first, notices, files: first.files.map(path => relative(cwd, path)).join(' ') };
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
  assert.deepEqual(settings, { timeout: 9, only: 'required', preload: [], env: {} });
  assert.deepEqual([nodeOptions, jobs, isolate], [['--expose-gc'], 3, undefined]);
});

test("borp's files and flags are read", t => {
  const files = { 'test/f.test.mjs': '', 'out/g.test.js': '' };
  const filesOf = (script, more) => configure(t, script, { ...files, ...more }).files;
  assert.equal(filesOf('lint && borp'), 'a.test.js out/g.test.js test/f.test.mjs');
  assert.equal(filesOf('c8 borp -i "test/**" --reporter spec'), 'a.test.js out/g.test.js');
  assert.equal(filesOf('borp --pattern "lib/*.js"'), 'lib/contest.js');
  assert.equal(filesOf('borp "lib/*" "!lib/*.js"'), 'lib/test-c.cjs');
  assert.equal(filesOf('borp', { '.borp.yaml': 'files: [test/*.mjs]' }), 'test/f.test.mjs');
  assert.equal(
    filesOf('borp', { 'tsconfig.json': '{ "compilerOptions": { "outDir": "./out" } }' }),
    'a.test.js test/f.test.mjs',
  );
  assert.equal(configure(t, 'borp').settings.timeout, 30000);
  const { settings, nodeOptions, jobs, notices } = configure(
    t,
    'borp --expose-gc --no-timeout -c 3 --only -C --check-coverage --lines 90',
  );
  assert.deepEqual(
    [settings.timeout, settings.only, nodeOptions, jobs],
    [0, 'required', ['--expose-gc'], 3],
  );
  assert.match(notices.join(), /coverage/);
  assert.throws(() => configure(t, 'borp --post-compile a.js'), /--post-compile/);
});

test('a file finds itself in process.argv, and the variables of Node and of the script', async t => {
  const shows = `require('node:test')([require('node:path').basename(process.argv[1]), process.argv.length,
    process.env.NODE_TEST_CONTEXT, process.env.NODE_TEST_WORKER_ID, process.env.STAGE].join());`;
  const folder = project(t, {
    'package.json': '{ "scripts": { "test": "STAGE=test node --test" } }',
    'a.test.js': shows,
    'b.test.js': shows,
  });
  for (const level of ['modules', 'process']) {
    assert.deepEqual(outcomes(await folder.report([`--isolate=${level}`, '--jobs', '1'])), [
      'a.test.js,2,child-v8,1,test: pass',
      'b.test.js,2,child-v8,1,test: pass',
    ]);
  }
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

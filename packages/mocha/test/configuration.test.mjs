import assert from 'node:assert/strict';
import { relative } from 'node:path';
import { test } from 'node:test';
import { outcomes, project } from '../../runner/test/project.mjs';
import plugin from '../dist/gunner.mocha.plugin.mjs';

const TREE = [
  'test/b.js',
  'test/a.mjs',
  'test/c.ts',
  'test/.hidden.js',
  'test/in/d.js',
  'src/e.spec.js',
];

async function configure(t, files, manifest = {}) {
  const { cwd } = project(t, { ...Object.fromEntries(TREE.map(name => [name, ''])), ...files });
  const notices = [];
  const context = {
    package: { root: cwd, manifest },
    options: {},
    notice: text => notices.push(text),
  };
  const projects = await plugin.configure(context);
  const [first] = projects;
  return {
    ...first,
    projects,
    notices,
    files: first.files.map(path => relative(cwd, path)).join(' '),
  };
}

const withConfig = (t, config) => configure(t, { '.mocharc.json': JSON.stringify(config) });
const withScript = (t, script, files = {}) => configure(t, files, { scripts: { test: script } });

test('files are found as Mocha finds them', async t => {
  const cases = [
    [{}, 'test/a.mjs test/b.js'],
    [{ recursive: true }, 'test/a.mjs test/b.js test/in/d.js'],
    [{ extension: ['ts'] }, 'test/c.ts'],
    [{ extension: '.ts,js' }, 'test/b.js test/c.ts'],
    [{ spec: ['test/b', 'src/**/*.spec.js', 'test'] }, 'test/b.js src/e.spec.js test/a.mjs'],
    [{ spec: ['test/b.js', 'src'], sort: true }, 'src/e.spec.js test/b.js'],
    [{ recursive: true, exclude: ['test/in/**', './test/b.js'] }, 'test/a.mjs'],
    [{ file: 'test/in/d.js' }, 'test/in/d.js test/a.mjs test/b.js'],
  ];
  for (const [config, files] of cases) assert.equal((await withConfig(t, config)).files, files);
});

test('every form of configuration file is read', async t => {
  const forms = {
    '.mocharc.cjs': 'module.exports = { timeout: 7 };',
    '.mocharc.mjs': 'export default { timeout: 7 };',
    '.mocharc.yml': '# why\ntimeout: 7',
    '.mocharc.jsonc': '{ /* why */ "timeout": "7ms" }',
    '.mocharc.json': '{ "extends": "./base.json" }',
  };
  for (const [name, text] of Object.entries(forms)) {
    const { settings } = await configure(t, { [name]: text, 'base.json': '{ "t": 7 }' });
    assert.equal(settings.timeout, 7, name);
  }
});

test('the script wins over the file and that over the manifest, and lists add up', async t => {
  const { settings, bail, nodeOptions, files } = await configure(
    t,
    {
      '.mocharc.json':
        '{ "timeout": 2, "retries": 2, "spec": "src", "checkLeaks": true, "expose-gc": true }',
    },
    {
      scripts: {
        test: 'eslint --env mocha . && c8 mocha -t 9 --timeout=1 -b --globals a,b -n no-warnings test/b.js',
      },
      mocha: { timeout: 3, retries: 3, ui: 'tdd' },
    },
  );
  assert.deepEqual([settings.timeout, settings.retries, settings.ui, bail], [1, 2, 'tdd', true]);
  assert.deepEqual(settings.allowedGlobals, ['a', 'b']);
  assert.deepEqual(nodeOptions, ['--no-warnings', '--expose-gc']);
  assert.equal(files, 'test/b.js src/e.spec.js');
});

test('parallel files are loaded apart, in several processes', async t => {
  const { loadTogether, jobs } = await withConfig(t, { parallel: true, jobs: 3 });
  assert.deepEqual([loadTogether, jobs], [false, 3]);
});

test("a script that starts Mocha's own file makes a package Mocha's", () => {
  const pkg = { entries: [], manifest: {}, dependsOn: () => false };
  const testScript = 'node --expose-gc node_modules/mocha/bin/mocha.js --recursive';
  assert.equal(plugin.detect({ ...pkg, testScript }), 'configures');
});

test('what is left out gets a notice', async t => {
  const { notices } = await configure(t, { 'test/in/f.spec.js': '' });
  assert.match(notices.join(), /leave out files such as test.in.f\.spec\.js/);
  assert.match(
    (await withConfig(t, { reporter: 'nyan' })).notices.join(),
    /"reporter" is not used/,
  );
  assert.match((await withScript(t, 'mocha $FILES')).notices.join(), /"test" are not read/);
  assert.match(
    (await withScript(t, 'PLAIN=1 FROM_SHELL=$HOME NODE_ICU_DATA=. mocha')).notices.join(),
    /sets FROM_SHELL=\$HOME NODE_ICU_DATA=\. for/,
  );
});

test("the script's variables reach the configuration, the fixtures and the tests of its package alone", async t => {
  const report = await project(t, {
    'a/package.json': '{ "scripts": { "test": "cross-env STAGE=test mocha" } }',
    'a/.mocharc.js': 'module.exports = { require: process.env.STAGE + ".js,./other.js" };',
    'a/test.js': 'exports.mochaGlobalSetup = () => { process.env.SEEN = process.env.STAGE; };',
    'a/other.js': '',
    'a/test/a.js': 'it(process.env.STAGE + " " + process.env.SEEN, () => {});',
    'b/package.json': '{ "scripts": { "test": "mocha --parallel --jobs 1" } }',
    'b/test/b.js': 'it(process.env.STAGE + " " + process.env.MOCHA_WORKER_ID, () => {});',
  }).report([], { STAGE: 'outer' });
  assert.deepEqual(outcomes(report).sort(), ['outer 0: pass', 'test test: pass']);
});

test("Mocha's own classes are refused by name, and a set exit code is not taken for an exit", async t => {
  const folder = project(t, {
    'package.json': '{ "mocha": {} }',
    'test/a.js': `require('mocha').Runnable.prototype.run = () => {};`,
    'test/b.js': `const { Runner } = require('mocha'); it('sets the code', () => { process.exitCode = 3; });`,
  });
  const [a, b] = await Promise.all(['test/a.js', 'test/b.js'].map(file => folder.report([file])));
  assert.match(a.errors[0].message, /Mocha's `Runnable` is not supported/);
  assert.match(b.errors[0].message, /set process.exitCode to 3.*afterwards\.$/);
});

test('what is wrong or unsupported stops the run by name', async t => {
  const cases = [
    [{ ui: 'exports' }, /"ui" is "exports"/],
    [{ dryRun: true }, /"dry-run" is not supported/],
    [{ timeout: 'long' }, /"timeout" takes a time/],
    [{ retries: 'many' }, /"retries" takes a whole number/],
    [{ grep: '(' }, /"grep" is not a regular expression/],
    [{ invert: true }, /"invert" needs/],
    [{ spec: {} }, /"spec" takes text/],
    [{ require: 'no-such-module' }, /"require" names "no-such-module"/],
    [{ file: 'gone.js' }, /"file" names/],
    [{ extends: './.mocharc.json' }, /extends itself/],
    [[], /must be an object/],
  ];
  for (const [config, message] of cases)
    await assert.rejects(withConfig(t, config), { code: 'GUNNER_CONFIG', message });
  await assert.rejects(configure(t, { '.mocharc.json': '{' }), /\.mocharc\.json cannot be read/);
});

test('settings take effect, each in its own package', async t => {
  const limit = ms => `function () { require('assert').equal(this.timeout(), ${ms}); }`;
  const packages = {
    tdd: [
      { ui: 'tdd', timeout: 77777 },
      `suite('s', () => { setup(() => {}); test('tdd', ${limit(77777)}); });`,
    ],
    grep: [
      { grep: '/S NO/i', invert: true },
      `describe('s', () => { it('no', () => {}); it('grep', () => {}); });`,
    ],
    retries: [
      { retries: 2 },
      `it('retries', function () { if (this.test.currentRetry() < 2) throw new Error(); });`,
    ],
    leaks: [
      { 'check-leaks': true, global: 'fine*' },
      `it('leaks', () => { leaked = 1; }); it('allowed', () => { fineOne = 1; });`,
    ],
    pending: [
      { 'forbid-pending': true },
      `it('pending'); it('skips', function () { this.skip(); });`,
    ],
    async: [{ 'async-only': true }, `it('async', () => {});`],
    delay: [{ delay: true }, `setTimeout(() => { it('delay', () => {}); run(); }, 20);`],
    flags: [{ 'node-option': 'expose-gc' }, `it('flags', () => gc());`],
    only: [{ 'forbid-only': true }, `it.only('only', () => {});`],
  };
  const files = Object.entries(packages).flatMap(([name, [mocha, code]]) => [
    [`packages/${name}/package.json`, JSON.stringify({ mocha })],
    [`packages/${name}/test/a.js`, code],
  ]);
  const folder = project(t, {
    'package.json': '{ "workspaces": ["packages/*"] }',
    ...Object.fromEntries(files),
  });
  const report = await folder.report();
  assert.deepEqual(
    outcomes(report)
      .filter(line => line !== 'only: skip')
      .sort(),
    [
      ...[
        'allowed: pass',
        'async: fail',
        'delay: pass',
        'flags: pass',
        'grep: pass',
        'leaks: fail',
      ],
      ...['pending: fail', 'retries: pass', 'skips: fail', 'tdd: pass'],
    ],
  );
  assert.match(
    report.errors.map(({ message }) => message).join(),
    /^[^,]*`\.only` forbidden[^,]*$/,
  );

  const overruled = await folder.report([
    'packages/grep',
    'packages/retries',
    '--grep',
    'no|retries',
    '--retries',
    '1',
  ]);
  assert.deepEqual(outcomes(overruled).sort(), ['no: pass', 'retries: fail']);
});

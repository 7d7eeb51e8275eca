import assert from 'node:assert/strict';
import fs from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { buildSync, transformSync } from 'esbuild';
import { root } from '../scripts/build/workspace.mjs';
import { run, succeed } from './project/commands.mjs';
import { emptyFolder } from './project/install.mjs';

const FILES = {
  'a.test.js': `const { Gunner, expect } = require('gunner');
    new Gunner().test('passes', () => {}).test('fails', () => expect(1).equal(2)).run({ trace: true });`,
  'tape.js': "require('gunner/tape')('a', t => { t.equal(1, 2); t.end(); });",
  'japa.js': "require('gunner/japa')('a', () => { throw new Error('no'); });",
  'core.js': "new (require('gunner/core').Gunner)().test('a', () => {}).run();",
  'embedded.js': `const listeners = () => process.eventNames().map(name => process.listenerCount(name));
    const before = listeners();
    new (require('gunner'))().test('a', () => {}).run({ standalone: false })
      .then(() => require('assert').deepEqual(listeners(), before));`,
};
const CLI = 'node_modules/gunner/dist/gunner.runner.cli.cjs';
const USING = { NODE_DISABLE_COMPILE_CACHE: '', NODE_V8_COVERAGE: '' };

function project() {
  const dir = emptyFolder();
  for (const part of ['dist', 'package.json'])
    fs.cpSync(join(root, part), join(dir, 'node_modules/gunner', part), { recursive: true });
  for (const name of ['cli-table3', 'diff', 'object-inspect', 'tsx'])
    fs.symlinkSync(join(root, 'node_modules', name), join(dir, 'node_modules', name));
  for (const [name, text] of Object.entries(FILES)) fs.writeFileSync(join(dir, name), text);
  const folder = join(dir, 'node_modules/.cache/gunner-code');
  const stored = () =>
    fs.existsSync(folder) ? fs.readdirSync(folder).map(name => join(folder, name)) : [];
  return {
    dir,
    stored,
    /** Changes whenever the cache is written. */
    versions: () => stored().map(path => fs.statSync(path, { bigint: true }).ctimeNs),
    outcome(args = ['a.test.js'], env = {}) {
      const { status, stdout, stderr } = run(['node', ...args], dir, { ...USING, ...env });
      return { status, stdout: stdout.replace(/ ?[\d.]+ m?s\b/g, ''), stderr };
    },
  };
}

for (const args of [['a.test.js'], ['tape.js'], ['japa.js'], [CLI], [CLI, '--isolate']]) {
  test(`${args.join(' ')} saves code once, and reports the same with it`, () => {
    const { outcome, stored, versions } = project();
    const plain = outcome(args, { NODE_DISABLE_COMPILE_CACHE: '1' });
    assert.equal(plain.status, 1);
    assert.deepEqual(stored(), []);

    assert.deepEqual(outcome(args), plain);
    const saved = versions();
    assert.ok(saved.length > 0);
    assert.deepEqual(outcome(args), plain);
    assert.deepEqual(versions(), saved);
  });
}

test('an edit of a bundle takes effect, though its length and time stay the same', () => {
  const { dir, outcome } = project();
  const path = join(dir, 'node_modules/gunner/dist/gunner.core.cjs');
  fs.utimesSync(path, 1, 1);
  assert.match(outcome().stdout, /Expected 1 to equal 2/);
  fs.writeFileSync(path, fs.readFileSync(path, 'utf8').replaceAll('`Expected ', '`Demanded '));
  fs.utimesSync(path, 1, 1);
  assert.match(outcome().stdout, /Demanded 1 to equal 2/);
});

const DAMAGE = {
  emptied: () => '',
  'cut short': bytes => bytes.subarray(0, bytes.length >> 1),
  'cut after its stamp': bytes => bytes.subarray(0, bytes.indexOf('\n') + 1),
  'overwritten in the middle of its code': bytes => bytes.fill(0x55, 2000, 9000),
  'grown to megabytes': bytes => Buffer.concat([bytes, Buffer.alloc(2 ** 22)]),
};

for (const [how, damage] of Object.entries(DAMAGE)) {
  test(`a cache that was ${how} is passed over and replaced`, () => {
    const { outcome, stored } = project();
    const expected = outcome();
    const damaged = stored().map(path => [path, Buffer.from(damage(fs.readFileSync(path)))]);
    for (const [path, bytes] of damaged) fs.writeFileSync(path, bytes);
    assert.deepEqual(outcome(), expected);
    assert.equal(damaged.length, 2);
    for (const [path, bytes] of damaged) assert.ok(!fs.readFileSync(path).equals(bytes));
  });
}

test('an install that cannot be written to runs without a word about it', () => {
  const { dir, outcome } = project();
  fs.writeFileSync(join(dir, 'node_modules/.cache'), '');
  const { status, stdout, stderr } = outcome();
  assert.deepEqual([status, stderr], [1, '']);
  assert.match(stdout, /1 passed, 1 failed/);
});

const STUBS = [
  'readSync = () => 2',
  'readSync = () => 0',
  'openSync = () => 3',
  'mkdirSync = process.abort',
];

for (const stub of STUBS) {
  test(`fs.${stub}, set before gunner loads, is never called`, () => {
    const { dir, outcome, stored } = project();
    const source = `require('fs').${stub}; new (require('gunner'))().test('a', () => {}).run();`;
    fs.writeFileSync(join(dir, 'stubbed.js'), source);
    assert.equal(outcome(['stubbed.js']).status, 0);
    assert.deepEqual(stored(), []);
  });
}

test('stacks name the new place of a project that has moved', () => {
  const { dir, outcome } = project();
  assert.ok(outcome(['tape.js']).stdout.includes(`${dir}/node_modules`));
  const moved = join(emptyFolder(), 'moved');
  fs.renameSync(dir, moved);
  const { stdout } = run(['node', 'tape.js'], moved, USING);
  assert.ok(stdout.includes(`${moved}/node_modules`));
  assert.ok(!stdout.includes(dir));
});

test('the command runs once when it is started through a link that Node keeps', () => {
  const { dir, outcome } = project();
  fs.symlinkSync('gunner', join(dir, 'node_modules/linked'));
  const { stdout } = outcome(['--preserve-symlinks-main', CLI.replace('gunner', 'linked')]);
  assert.equal(stdout.match(/^Found 1 test file/gm).length, 1);
});

test('tape is loaded anew once it is out of require.cache', () => {
  const { dir, outcome } = project();
  const source = `const first = require('gunner/tape');
    delete require.cache[require.resolve('gunner/tape')];
    console.log(require('gunner/tape') === first);`;
  fs.writeFileSync(join(dir, 'again.js'), source);
  assert.equal(outcome(['again.js']).stdout, 'false\n');
});

test('core alone, an embedded run and a run under coverage write no cache', () => {
  const { dir, outcome, stored } = project();
  for (const file of ['core.js', 'embedded.js']) assert.equal(outcome([file]).status, 0);
  assert.match(outcome(undefined, { NODE_V8_COVERAGE: join(dir, 'coverage') }).stdout, /1 passed/);
  assert.deepEqual(stored(), []);
});

test("a user's own bundle of gunner runs without the install", () => {
  const { dir } = project();
  const elsewhere = emptyFolder();
  const { warnings } = buildSync({
    entryPoints: [join(dir, 'a.test.js')],
    outfile: join(elsewhere, 'all.js'),
    bundle: true,
    platform: 'node',
    external: ['cli-table3', 'diff'],
  });
  fs.rmSync(dir, { recursive: true });
  assert.deepEqual(warnings, []);
  const report = succeed(['node', 'all.js'], elsewhere, { code: 1, env: USING });
  assert.match(report, /1 passed, 1 failed/);
});

test('the command loads ES modules and TypeScript from cached code', () => {
  const { dir, outcome } = project();
  const source = "import Gunner from 'gunner'; new Gunner().test('a', () => {});";
  for (const name of ['b.mjs', 'c.mts']) fs.writeFileSync(join(dir, name), source);
  for (const flags of [[], [], ['--isolate'], ['--isolate']]) {
    const { stdout, stderr } = outcome([CLI, 'b.mjs', 'c.mts', ...flags]);
    assert.match(stdout, /Passed: 2 passed/);
    assert.equal(stderr, '');
  }
});

test('no cached bundle calls import(), which V8 cannot restore', () => {
  const names = fs.readdirSync(join(root, 'dist'));
  const cached = names.filter(name => /\.(?:core|reporter-pretty|main)\.cjs$/.test(name));
  assert.equal(cached.length, 5);
  for (const name of cached) {
    const source = fs.readFileSync(join(root, 'dist', name), 'utf8');
    const without = supported => transformSync(source, { supported, logLevel: 'silent' }).code;
    assert.ok(without({ 'dynamic-import': false }) === without({}), name);
  }
});

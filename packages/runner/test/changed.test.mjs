import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { rmSync } from 'node:fs';
import { describe, test } from 'node:test';
import { passing, project, suite } from './project.mjs';

const using = (title, code) => suite(`${code}; gunner.test('${title}', () => {});`);

function repository(t, files) {
  const folder = project(t, { '.gitignore': 'node_modules\nbuilt', ...files });
  const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  const git = (...args) =>
    execFileSync('git', [...settings.flatMap(one => ['-c', one]), ...args], { cwd: folder.cwd });
  const commit = () => [git('add', '-A'), git('commit', '-qm', 'A change')];
  git('init', '-q', '-b', 'main');
  commit();
  /** The titles that run after these writes, which are then undone. */
  async function after(writes, flag = '--changed') {
    for (const [name, text] of Object.entries(writes)) {
      if (text === null) rmSync(folder.path(name));
      else folder.write(name, text);
    }
    const { tests, stderr, code } = await folder.report([flag]);
    git('reset', '-q', '--hard');
    git('clean', '-qfd');
    return {
      ran: tests
        .map(({ title }) => title)
        .sort()
        .join(' '),
      said: stderr,
      code,
    };
  }
  return { ...folder, git, commit, after };
}

describe('--changed', { concurrency: 2 }, () => {
  test('runs what the changes reach, by the graph of a plain run', async t => {
    const { after, gunner, git, commit, write } = repository(t, {
      'src/base.js': '',
      'src/middle.js': "require('./base');",
      'src/aliased.ts': 'export {};',
      'vitest.config.mjs': `export default { resolve: { alias: { '~x': '/src/aliased.ts' } }, test: { include: ['*.spec.ts'] } };`,
      'a.test.js': using('a', "require('./src/middle')"),
      'b.test.js': passing('b'),
      'v.spec.ts': "import { test } from 'vitest'; import '~x'; test('v', () => {});",
    });
    await gunner();
    const base = await after({ 'src/base.js': '1;' });
    assert.equal(base.ran, 'a');
    assert.match(base.said, /Left out 2 test files/);
    assert.equal((await after({ 'src/aliased.ts': 'export {}; 1;' })).ran, 'v');
    const { ran, code } = await after({});
    assert.deepEqual([ran, code], ['', 0]);

    // No run has seen this import.
    git('checkout', '-qb', 'work');
    write('b.test.js', using('b', "require('./src/base')"));
    commit();
    assert.equal((await after({ 'src/base.js': '2;' })).ran, 'a b');
    assert.equal((await after({}, '--changed=main')).ran, 'b');
    const unknown = await gunner(['--changed=mian']);
    assert.deepEqual([unknown.code, /no commit "mian"/.test(unknown.stderr)], [2, true]);
  });

  test('in doubt it runs all, and says why', async t => {
    const { after, write } = repository(t, {
      'data.txt': '',
      'a.test.js': passing('a'),
      'b.test.js': passing('b'),
      'gone.test.js': passing('gone'),
    });
    const doubts = [
      [{ 'a.test.js': `${passing('a')} ` }, /no import graph yet/],
      [{ 'data.txt': 'x' }, /data\.txt has changed: no test imports it, and one might read it/],
      [{ 'new.js': '' }, /new\.js is new/],
      [{ 'yarn.lock': '' }, /the lock file yarn\.lock/],
      [{ 'package.json': '{ }' }, /the configuration in package\.json/],
    ];
    for (const [writes, reason] of doubts) {
      const { ran, said } = await after(writes);
      assert.deepEqual([ran, reason.test(said)], ['a b gone', true], said);
    }
    const snapshot = {
      '__snapshots__/b.test.js.snap': '',
      'c.test.js': passing('c'),
      'gone.test.js': null,
    };
    assert.equal((await after(snapshot)).ran, 'b c');
    write('node_modules/.cache/gunner/imports.json', '{"version":1,"files":[],"shared":[3]}');
    assert.equal((await after({ 'a.test.js': `${passing('a')} ` })).ran, 'a b gone');
  });

  test('a test file runs if it may need more than its imports show', async t => {
    const { after, gunner } = repository(t, {
      'lib.js': '',
      'built/lib.js': '',
      'plain.test.js': using('plain', "require('./lib')"),
      'other.test.js': passing('other'),
      'computed.test.js': using('computed', "require('./l' + 'ib')"),
      'mocks.test.js': suite(
        "gunner.test('mocks', () => require('@gunner/mock').mock.import('./lib.js'));",
      ),
      'loads.test.js': using('loads', "const load = name => module.require(name); load('./lib')"),
      'passes.test.js': using('passes', "const load = require; load('./lib')"),
      'spawns.test.js': using('spawns', "require('node:child_process')"),
      'built.test.js': using('built', "require('./built/lib')"),
    });
    await gunner();
    const { ran, said } = await after({ 'lib.js': '1;' });
    assert.equal(ran, 'built computed loads mocks passes plain spawns');
    assert.match(said, /starts other programs.*computes what it imports.*git does not say/);
    assert.equal(
      (await after({ 'other.test.js': `${passing('other')} ` })).ran,
      'built other spawns',
    );
  });

  test("what a runner's set-up file imports affects all its tests", async t => {
    const { after, gunner } = repository(t, {
      '.mocharc.json': '{ "require": "./set-up.js" }',
      'set-up.js': "require('./lib');",
      'lib.js': '',
      'test/a.js': "require('../lib'); it('a', () => {});",
      'test/b.js': "it('b', () => {});",
    });
    await gunner();
    assert.equal((await after({ 'test/b.js': "it('b', () => 1);" })).ran, 'b');
    assert.equal((await after({ 'lib.js': '1;' })).ran, 'a b');
  });
});

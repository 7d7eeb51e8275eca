import assert from 'node:assert/strict';
import { renameSync, rmSync } from 'node:fs';
import { test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { cli, passing, project, suite, until } from './project.mjs';

test('a command that a watched test starts is an ordinary one', async t => {
  const nested = `gunner.test('a', () => { require('child_process').execFileSync(process.execPath, [${JSON.stringify(cli)}, 'b.test.js']); }, { timeout: 0 });`;
  const folder = project(t, { 'a.test.js': suite(nested), 'b.test.js': passing() });
  const running = folder.gunner(['--watch']);
  const prompts = () => running.seen.stderr.split('Watching for changes').length - 1;
  await until(() => prompts() === 1);
  folder.write('a.test.js', suite(`${nested} `));
  await until(() => prompts() === 2);
  assert.match(running.seen.stdout, /The change affects 1/);
  running.child.stdin.write('q');
  assert.equal((await running).code, 0);
});

test('what --bail left out stays due, and a test that rewrites its import does not loop', async t => {
  const folder = project(t, {
    'a.test.js': 'throw 1',
    'b.test.js': suite(
      `gunner.test('b', () => { require('fs').writeFileSync('made.json', '1'); require('./made.json'); });`,
    ),
  });
  const running = folder.gunner(['--watch', '--bail']);
  const prompts = () => running.seen.stderr.split('Watching for changes').length - 1;
  await until(() => prompts() === 1);
  folder.write('a.test.js', passing());
  await until(() => /Passed: 2/.test(running.seen.stdout));
  await sleep(3000);
  assert.ok(running.seen.stdout.match(/Found/g).length <= 3, running.seen.stdout);
});

test('--watch runs what each change affects, and obeys its keys', async t => {
  const folder = project(t, {
    'src/base.js': 'exports.n = 1;',
    'src/middle.js': "exports.n = require('./base').n;",
    'src/typed.ts': 'export const n: number = 1;',
    'src/alone.mjs': 'export const n = 1;',
    'cjs.test.js': suite(`gunner.test('cjs', () => expect(require('./src/middle').n).equal(1));`),
    'cjs2.test.js': suite(`require('./src/middle'); gunner.test('cjs2', () => {});`),
    'esm.test.mjs': `import { Gunner } from 'gunner'; import './src/alone.mjs'; import './src/middle.js'; new Gunner().test('esm', () => {});`,
    'ts.test.ts': `import { Gunner } from 'gunner'; import { n } from './src/typed'; new Gunner().test('ts', () => n);`,
  });
  const running = folder.gunner(['--watch', '--reporter', 'json=out.json']);
  const prompts = () => running.seen.stderr.split('Watching for changes').length - 1;
  let runs = 0;
  async function after(act) {
    act();
    runs++;
    await until(
      () => prompts() === runs,
      () => running.seen.output,
    );
    const { tests, errors } = JSON.parse(folder.read('out.json'));
    return [
      ...tests.map(({ title, status }) => (status === 'pass' ? title : `${title}!`)),
      ...errors.map(() => 'error'),
    ].join(' ');
  }
  const writing = (name, text) => after(() => folder.write(name, text));
  const pressing = key => after(() => running.child.stdin.write(key));

  assert.equal(await after(() => {}), 'cjs cjs2 esm ts');
  assert.equal(await writing('src/typed.ts', 'export const n: number = 2;'), 'ts');
  assert.equal(await writing('src/base.js', 'exports.n = 2;'), 'cjs! cjs2 esm');
  assert.equal(await pressing('f'), 'cjs!');
  assert.equal(await writing('src/alone.mjs', 'export const = ;'), 'error');
  const saveByRename = () => {
    folder.write('src/alone.mjs.tmp', 'export const n = 3;');
    renameSync(folder.path('src/alone.mjs.tmp'), folder.path('src/alone.mjs'));
  };
  assert.equal(await after(saveByRename), 'esm');
  assert.equal(await writing('deep/new.test.js', `require('./absent');${passing('new')}`), 'error');
  assert.equal(await writing('deep/absent.js', ''), 'new');
  assert.equal(await after(() => rmSync(folder.path('src/typed.ts'))), 'error');
  rmSync(folder.path('ts.test.ts'));
  assert.equal(await writing('src/base.js', 'exports.n = 1;'), 'cjs cjs2 esm');
  assert.equal(await pressing('a'), 'cjs cjs2 new esm');

  running.child.stdin.write('q');
  assert.equal((await running).code, 0);
});

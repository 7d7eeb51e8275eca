import assert from 'node:assert/strict';
import { readdirSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { describe, test } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { cli, passing, project, suite, until } from './project.mjs';

/** Starts a watcher. Each step resolves to the tests of the run that it causes, with `!` for a failure. */
function watching(folder, args = [], nodeArgs = []) {
  const running = folder.node([
    ...nodeArgs,
    cli,
    '--watch',
    '--reporter',
    'json=out.json',
    ...args,
  ]);
  const prompts = () => running.seen.stderr.split('Watching for changes').length - 1;
  let runs = 0;
  async function after(act) {
    act();
    runs++;
    await until(
      () => prompts() >= runs,
      () => running.seen.output,
    );
    assert.equal(prompts(), runs, running.seen.output);
    const { tests, errors } = JSON.parse(folder.read('out.json'));
    const titles = tests.map(({ title, status }) => (status === 'pass' ? title : `${title}!`));
    return [...titles, ...errors.map(() => 'error')].join(' ');
  }
  /** As many editors save, and in one step, however busy the machine is. */
  function save(name, text) {
    folder.write('node_modules/draft', text);
    renameSync(folder.path('node_modules/draft'), folder.path(name));
  }
  return {
    ...{ running, after, save },
    first: () => after(() => {}),
    saving: (name, text) => after(() => save(name, text)),
    pressing: keys => after(() => running.child.stdin.write(keys)),
    status: () => running.seen.stderr.match(/^Project .*/gm).at(-1),
    started: () => running.seen.stdout.match(/^Found/gm).length,
  };
}

describe('watch', { concurrency: 2 }, () => {
  test('runs what each change affects, and its status covers the project', async t => {
    const folder = project(t, {
      'src/base.js': 'exports.n = 1;',
      'src/middle.js': "exports.n = require('./base').n;",
      'src/typed.ts': 'export const n: number = 1;',
      'src/alone.mjs': 'export const n = 1;',
      'cjs.test.js': suite(`gunner.test('cjs', () => expect(require('./src/middle').n).equal(1));`),
      'esm.test.mjs': `import { Gunner } from 'gunner'; import './src/alone.mjs'; import './src/middle.js'; new Gunner().test('esm', () => {});`,
      'ts.test.ts': `import { Gunner } from 'gunner'; import { n } from './src/typed'; new Gunner().test('ts', () => n);`,
    });
    const { first, saving, pressing, after, status, running } = watching(folder);
    assert.equal(await first(), 'cjs esm ts');
    assert.equal(await saving('src/base.js', 'exports.n = 2;'), 'cjs! esm');
    assert.equal(await saving('src/typed.ts', 'export const n: number = 2;'), 'ts');
    assert.equal(status(), 'Project failing: 1 of 3 test files failed.');
    assert.equal(await pressing('f'), 'cjs!');
    assert.equal(await saving('src/alone.mjs', 'export const = ;'), 'error');
    assert.equal(await saving('src/alone.mjs', 'export const n = 3;'), 'esm');
    folder.write('node_modules/deep/new.test.js', `require('./absent');${passing('new')}`);
    assert.equal(
      await after(() => renameSync(folder.path('node_modules/deep'), folder.path('deep'))),
      'error',
    );
    assert.equal(await saving('deep/absent.js', ''), 'new');
    assert.equal(await after(() => rmSync(folder.path('src/typed.ts'))), 'error');
    await after(() => rmSync(folder.path('ts.test.ts')));
    assert.equal(await saving('src/base.js', 'exports.n = 1;'), 'cjs esm');
    assert.equal(status(), 'Project passing: 3 of 3 test files passed.');
    running.child.stdin.write('q');
    assert.equal((await running).code, 0);
  });

  test('keys filter, rerun and update, and snapshots, fixtures and variables count', async t => {
    const vitest = (title, value) =>
      `import { test, expect } from 'vitest'; import fs from 'node:fs'; test('${title}', () => expect(${value}).toMatchSnapshot());`;
    const folder = project(t, {
      '.gitignore': '.env',
      '.env': 'WORD=one',
      'data.txt': 'one',
      'a.test.js': vitest('env', 'process.env.WORD'),
      'b.test.js': vitest('reads (1)', "fs.readFileSync('data.txt', 'utf8')"),
    });
    const { first, saving, pressing, running } = watching(
      folder,
      ['--jobs=1'],
      ['--env-file=.env'],
    );
    assert.equal(await first(), 'env reads (1)');
    assert.equal(await saving('data.txt', 'two'), 'reads (1)!');
    assert.equal(await pressing('u'), 'reads (1)');
    assert.equal(await saving('.env', 'WORD=two'), 'env! reads (1)');
    const snapshot = '__snapshots__/a.test.js.snap';
    assert.equal(await saving(snapshot, folder.read(snapshot).replace('one', 'two')), 'env');
    assert.equal(await pressing('\r'), 'env');
    assert.equal(await pressing('pB.x\x7ftest\r'), 'reads (1)');
    assert.equal(await pressing('a'), 'env reads (1)');
    assert.equal(await pressing('treads (1)\r'), 'reads (1)');
    assert.equal(await saving('data.txt', 'three'), 'reads (1)!');
    running.child.stdin.write('q');
    assert.equal((await running).code, 1);
  });

  test('what tests and their programs write starts no run, and ignored folders cost no watch', async t => {
    const program = `require('fs').writeFileSync('by-program-' + process.pid + '.js', '')`;
    const ignored = [...Array(20).keys()].map(index => [`out/${index}/x.js`, '']);
    const folder = project(t, {
      ...Object.fromEntries(ignored),
      '.gitignore': 'out/',
      'made.js': '',
      'a.test.js': suite(`const fs = require('fs'); gunner.test('writes', async () => {
        fs.mkdirSync('tmp', { recursive: true }); fs.writeFileSync('tmp/package.json', '{}');
        await fs.promises.writeFile('made.js', '//' + process.pid); require('./made');
        require('child_process').execFileSync(process.execPath, ['-e', ${JSON.stringify(program)}]);
        await sleep(200); fs.rmSync('tmp', { recursive: true });
      }, { timeout: 0 });`),
    });
    const { first, saving, started, running } = watching(folder, ['--isolate']);
    assert.equal(await first(), 'writes');
    await sleep(1000);
    assert.equal(await saving('made.js', '// by the user'), 'writes');
    await sleep(1000);
    assert.equal(started(), 2);
    if (process.platform !== 'linux') return;
    const info = `/proc/${running.child.pid}/fdinfo`;
    const lines = readdirSync(info).flatMap(
      fd => (fd > 2 && tryRead(`${info}/${fd}`).match(/^inotify/gm)) || [],
    );
    assert.equal(lines.length, 1);
  });

  test('a change ends a run that is stuck, and two quick signals leave time for after hooks', async t => {
    const folder = project(t, {
      'lib.js': "require('fs').writeFileSync('stuck', ''); for (;;);",
      'a.test.js': suite(`require('./lib'); const { writeFileSync } = require('fs');
        process.on('SIGTERM', () => writeFileSync('signalled', ''));
        gunner.after('*', async () => { await sleep(300); writeFileSync('cleaned', ''); });
        gunner.test('waits', () => { writeFileSync('waiting', ''); return sleep(60_000); }, { timeout: 0 });`),
    });
    const { save, running } = watching(folder);
    await until(() => folder.exists('stuck'));
    save('lib.js', '');
    await until(
      () => folder.exists('waiting'),
      () => running.seen.output,
    );
    running.child.kill('SIGINT');
    running.child.kill('SIGTERM');
    assert.ok([130, 143].includes((await running).code));
    assert.deepEqual([folder.exists('cleaned'), folder.exists('signalled')], [true, false]);
  });

  test('what --bail left out stays due, and a mended configuration is taken up', async t => {
    const folder = project(t, {
      'a.test.js': 'throw 1',
      'b.test.js': passing('b'),
      'gunner.config.js': '',
    });
    const { first, saving, status } = watching(folder, ['--bail']);
    assert.equal(await first(), 'error');
    assert.equal(await saving('a.test.js', passing('a')), 'a b');
    await saving('gunner.config.js', 'throw 1');
    assert.match(status(), /failing/);
    assert.equal(await saving('gunner.config.js', "module.exports = { grep: 'b' };"), 'b');
  });
});

function tryRead(path) {
  try {
    return readFileSync(path, 'utf8');
  } catch {
    // The descriptor was closed meanwhile.
    return '';
  }
}

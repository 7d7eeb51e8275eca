import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';

function run(program, env = {}) {
  const head = `const { Gunner, expect } = require('@gunner/core');
    const { pretty } = require('@gunner/reporter-pretty');
    const gunner = new Gunner('real');`;
  const { FORCE_COLOR: _, NO_COLOR: __, ...inherited } = process.env;
  return spawnSync(process.execPath, ['--expose-gc', '-e', head + program], {
    cwd: new URL('..', import.meta.url),
    env: { ...inherited, ...env },
    encoding: 'utf8',
  });
}

const PRINTS = `gunner.test('prints', () => { console.log('out'); console.error('err'); });
  gunner.run({ reporter: pretty() });`;

test("a test's output appears once, each stream on its own", () => {
  const { stdout, stderr, status } = run(PRINTS);
  assert.match(stdout, /\n {2}┌ real › prints\n {2}│ out\n {2}✓ prints[^\n]*\n\nPassed: 1 passed/);
  assert.deepEqual([stderr, status], ['err\n', 0]);
});

test('a pipe gets colours from FORCE_COLOR, and not from CI', () => {
  assert.ok(run(PRINTS, { FORCE_COLOR: '1' }).stdout.includes('\x1b[32m✓'));
  assert.ok(!run(PRINTS, { CI: 'true' }).stdout.includes('\x1b'));
});

const COMPARES = value => `gunner.test('compares', () => expect([1, 2, 3]).deepEqual(${value}));`;

test('libraries are loaded only when they are needed', () => {
  const loaded = (value, env) =>
    run(
      `${COMPARES(value)} gunner.run({ reporter: pretty() }).then(() => console.error(
        ['picocolors', 'diff', 'cli-table3'].filter(name =>
          Object.keys(require.cache).some(file => file.split(/[\\\\/]/).includes(name))).join()));`,
      env,
    ).stderr.trim();
  assert.equal(loaded('[1, 2, 3]'), '');
  assert.equal(loaded('[3, 2, 1]', { FORCE_COLOR: '1' }), 'picocolors,diff');
});

test('failures are told in full when a test breaks the globals and exits', () => {
  const { stdout, status } = run(`${COMPARES('[3, 2, 1]')}
    gunner.test('exits', () => { Date = setInterval = JSON.stringify = undefined; process.exit(0); });
    gunner.run({ reporter: pretty() });`);
  assert.match(
    stdout,
    /FAIL real › compares.*- {3}3,.*FAIL real › exits.*\nFailed: 0 passed, 2 f/s,
  );
  assert.equal(status, 1);
});

test('nothing is kept of a test that passed', () => {
  const { stdout, stderr } = run(`const listeners = [];
    const open = () => ({ write() {}, color: false, columns: 80 });
    pretty()({ on: (name, listener) => listeners.push([name, listener]) }, { open });
    const emit = (type, event) => listeners.forEach(([name, fn]) => name === type && fn(event));
    const heapAfter = count => {
      for (let i = 0; i < count; i++) {
        const test = { id: 't' + i, title: 'test ' + i, path: [], file: null, parent: null };
        emit('test:start', { test });
        emit('test:pass', { test, duration: 1, attempts: 1, errors: [] });
      }
      gc();
      return process.memoryUsage().heapUsed;
    };
    console.log(-heapAfter(10_000) + heapAfter(200_000));`);
  assert.ok(Number.parseInt(stdout, 10) < 4 * 200_000, stdout + stderr);
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { outcomes, project } from '../../runner/test/project.mjs';

const HEAD = `
const assert = require('node:assert/strict'), sleep = require('node:timers/promises').setTimeout;
const { test, describe, it, before, after, beforeEach, afterEach, mock } = require('node:test');
const fail = () => { throw new Error('meant'); }, never = () => new Promise(() => {});`;

/** Each test's title starts with the verdict that it should get. */
function assertVerdicts({ tests, errors }, count) {
  const wrong = tests.filter(({ title, status }) => !title.startsWith(status));
  assert.deepEqual(
    wrong.map(({ title, status, errors }) => `${title}: ${status} ${errors[0]?.message}`),
    [],
  );
  assert.deepEqual(errors, []);
  assert.equal(tests.length, count);
}

test('tests end in the ways that Node knows', async t => {
  const folder = project(t, {
    'a.test.js': `${HEAD}
      test('pass: no body');
      test(function pass() {});
      test('fail: done twice', (t, done) => { done(); done(); });
      test('fail: done and a promise', async (t, done) => done());
      test('fail: time limit', { timeout: 5 }, never);
      test('pass: blocks past its limit', { timeout: 1 }, () => { for (const end = Date.now() + 5; Date.now() < end; ); });
      test('fail: aborted before', { signal: AbortSignal.abort() }, () => {});
      const controller = new AbortController();
      test('fail: aborted meanwhile', { signal: controller.signal }, () => { setImmediate(() => controller.abort()); return never(); });
      test('fail: rejects when its signal is aborted', { timeout: 5 }, t => sleep(60000, 0, { signal: t.signal }));
      test('fail: throws with subtests open', t => { t.test('fail: cancelled', never); t.test('fail: queued'); fail(); });
      test('pass: waits for its subtests', t => { t.test('pass: not awaited', () => sleep(5)); });
      test('fail: before hook', async t => { t.before(fail); await t.test('fail: after it'); });
      test('skip: runs with an empty reason', { skip: '' }, () => {});
      test('fail: runs with a falsy skip', { skip: 0 }, fail);
      describe('falsy skip', { skip: '' }, () => it('pass: runs all the same'));
      test('todo: may fail', { todo: true }, fail);
      test('pass: expected failure', { expectFailure: /meant/ }, fail);
      test('fail: another failure', { expectFailure: /other/ }, fail);
      test('pass: plan that waits', t => { t.plan(1, { wait: true }); setTimeout(() => t.assert.ok(1), 5); });
      test('fail: plan that waits in vain', t => t.plan(1, { wait: 5 }));
      test('fail: plan that is passed', t => { t.plan(1); t.assert.ok(1); t.assert.ok(1); });
      test('pass: waitFor', async t => { let n = 0; assert.equal(await t.waitFor(() => (++n < 3 ? fail() : n), { interval: 1, timeout: 60000 }), 3); });
      test('pass: waitFor gives up', t => assert.rejects(t.waitFor(fail, { timeout: 5 }), error => error.cause.message === 'meant'));
      test('pass: own assertion', t => { test.assert.register('named', function (name) { assert.equal(this.name, name); }); t.plan(1); t.assert.named(t.name); });
      test('pass: context', t => assert.deepEqual([t.filePath, test.getTestContext()], [__filename, t]));
      test('pass: suite in a test', async t => { let ready; await describe('pass: suite', () => { it('pass: inside', () => assert(ready)); before(() => { ready = true; }); }); });
      describe('together', { concurrency: true }, () => {
        let release; const released = new Promise(resolve => (release = resolve));
        it('pass: waits for the next', () => released);
        it('pass: releases it', () => release());
      });
      test('pass: subtests together', { concurrency: 2 }, t => new Promise(resolve => {
        let release; t.test('pass: waits', () => new Promise(own => (release = own))).then(resolve); t.test('pass: releases', () => release());
      }));
      describe('limit', { timeout: 20 }, () => { it('fail: cut short', never); it('fail: never started'); });
      describe('hook limit', () => { before(never, { timeout: 5 }); it('fail: its hook timed out'); });`,
    'b.test.mjs': `
      import test, { after } from 'node:test';
      let step = 0;
      after(() => { if (step !== 2) throw new Error('The after hook came early.'); });
      await test('pass: awaited at the top level', () => { step++; });
      await new Promise(resolve => setTimeout(resolve, 20));
      await test('pass: defined after that', t => t.assert.equal(step++, 1));`,
    'd.test.js': `require('node:test').describe.skip('no tests', () => {});`,
  });
  const report = await folder.report(['--jobs', '1']);
  assertVerdicts(report, 42);
  assert.match(report.stderr, /--isolate/);
  const [unmet] = report.tests.find(({ title }) => title.endsWith('in vain')).errors;
  assert.deepEqual([unmet.code, unmet.location.file], ['GUNNER_PLAN', 'a.test.js']);
  assertVerdicts(await folder.report(['--isolate', 'b.test.mjs']), 2);
});

test('tests that a file defines after it has loaded are run', async t => {
  const folder = project(t, {
    'a.test.js': `require('node:test').before(() => {}); import('./late.mjs');`,
    'b.test.js': `${HEAD} test('pass: first'); setTimeout(() => test('pass: from a timer'), 50);`,
    'c.test.js': `${HEAD} test('pass: first'); import('./slow.mjs');`,
    'd.test.js': `${HEAD} test('pass: first');
      require('node:child_process').execFile(process.execPath, ['-v'], () => test('pass: after a child process'));`,
    'late.mjs': `import { test } from 'node:test'; test('pass: in a module that nobody awaits');`,
    'slow.mjs': `
      import { test } from 'node:test';
      await new Promise(resolve => setTimeout(resolve, 50));
      test('pass: in a slow module');`,
  });
  assertVerdicts(await folder.report(['--jobs', '1']), 7);
  assertVerdicts(await folder.report(['--isolate']), 7);
});

test("a package's dispatcher does not serve the next file's fetch", async t => {
  const key = `Symbol.for('undici.globalDispatcher.1')`;
  const folder = project(t, {
    'node_modules/client/index.js': `
      class Agent { isFromPackage = true; }
      if (!globalThis[${key}]) Object.defineProperty(globalThis, ${key}, { value: new Agent(), writable: true });`,
    'a.test.js': `${HEAD} require('client'); test('pass: loads the package');`,
    'b.test.js': `${HEAD} test('pass: ' + process.pid, () => assert(new Response() && !globalThis[${key}].isFromPackage));`,
    'c.test.js': `${HEAD} test('pass: ' + process.pid);`,
  });
  const report = await folder.report(['--jobs', '1']);
  assertVerdicts(report, 3);
  assert.equal(report.tests[1].title, report.tests[2].title);
});

test('mocks work without a flag, and end with their test or file', async t => {
  const folder = project(t, {
    'bank.js': 'exports.rate = 1;',
    'clock.mjs': 'export const hour = 1; export default "real";',
    'a.test.js': `${HEAD}
      const shop = { price: 1, total() { return 1; } };
      test('pass: mocks', async t => {
        const total = t.mock.method(shop, 'total', () => 2);
        const price = t.mock.property(shop, 'price', 3);
        t.mock.timers.enable({ apis: ['setTimeout', 'Date'], now: 5 });
        t.mock.module('./bank.js', { namedExports: { rate: 2 } });
        t.mock.module('./clock.mjs', { exports: { hour: 2, default: 'fake' } });
        t.mock.module('node:os', { defaultExport: () => 'os', namedExports: { EOL: '!' } });
        const { hour, default: main } = await import('./clock.mjs');
        const os = await import('node:os');
        assert.deepEqual([shop.total(7), shop.price, Date.now(), require('./bank.js').rate], [2, 3, 5, 2]);
        assert.deepEqual([hour, main, os.EOL, os.default(), require('os').EOL], [2, 'fake', '!', 'os', '!']);
        assert.equal(price.mock.accessCount(), 1);
        t.assert.lastCalledWith(total, 7);
        assert.throws(() => t.assert.callCount(total, 2));
        assert.throws(() => t.mock.module('./bank.js'), /already mocked/);
      });
      test('pass: undone', () => {
        assert.deepEqual([shop.total(), shop.price, Date.now() > 5, require('./bank.js').rate], [1, 1, true, 1]);
        mock.timers.enable({ apis: ['Date'] });
        mock.module('./bank.js', { namedExports: { rate: 3 } });
      });`,
    'b.test.js': `${HEAD} test('pass: next file', () => assert.deepEqual([Date.now() > 0, require('./bank.js').rate], [true, 1]));`,
    'c.test.js': `
      const { Gunner, expect } = require('gunner'), { mock } = require('node:test');
      new Gunner().test('pass: a Gunner test with mock alone', () => expect(mock.fn(() => 1)()).equal(1)).run();`,
  });
  assertVerdicts(await folder.report(['--jobs', '1']), 4);
  assertVerdicts(await folder.report(['--isolate', 'a.test.js']), 2);
});

test('an error after the end of a test fails the run', async t => {
  const { code, errors, tests } = await project(t, {
    'a.test.js': `${HEAD} test('throws late', () => { setTimeout(fail, 20); });`,
    'b.test.js': `${HEAD} test('adds late', t => { setTimeout(() => t.test('late'), 20); });`,
    'c.test.js': `${HEAD} test('checks at exit', () => { process.on('exit', fail); });`,
    'e.test.js': `${HEAD} test('sets the code', () => { process.exitCode = 2; });`,
    'd.test.mjs': `import test from 'node:test'; await test('then the file throws'); throw new Error('meant');`,
  }).report(['--jobs', '1']);
  assert.equal(code, 1);
  assert.deepEqual(
    errors.map(({ file }) => file),
    ['a.test.js', 'b.test.js', 'c.test.js', 'd.test.mjs', 'e.test.js'],
  );
  assert.doesNotMatch(errors[4].message, /would have missed/);
  assert.ok(tests.every(({ status }) => status === 'pass'));
});

test('only and --grep choose tests, and a file that awaits one that is left out goes on', async t => {
  const files = {
    'a.test.mjs': `
      import { describe, it, test } from 'node:test';
      await test('plain');
      await describe('unmarked', () => it('inside'));
      describe.only('narrowed', () => { it.only('marked'); it('beside'); });
      test.only('parent', async t => { t.runOnly(true); await t.test('out'); await t.test('in', { only: true }); });`,
  };
  const folder = project(t, files);
  const titles = async args =>
    (await folder.report(args)).tests
      .map(({ title }) => title)
      .sort()
      .join(' ');
  assert.equal(await titles([]), 'in inside marked parent plain');
  folder.write('package.json', '{ "scripts": { "test": "node --test" } }');
  assert.equal(await titles([]), 'beside in inside marked out parent plain');
  assert.deepEqual(outcomes(await folder.report(['--grep', 'beside'])), ['beside: pass']);
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { outcomes, project } from '../../runner/test/project.mjs';

const ASSERT = "const assert = require('assert');";
const mochaProject = (t, files, mocha = {}) =>
  project(t, { 'package.json': JSON.stringify({ mocha }), ...files });

test('tests end in the ways that Mocha knows', async t => {
  const { tests } = await mochaProject(t, {
    'test/a.js': `${ASSERT}
      it('fail: done with an error', done => done(new Error('meant')));
      it('fail: done with a text', done => done('meant'));
      it('pass: done with null', done => done(null));
      it('fail: done twice', done => { done(); done(); });
      it('fail: done and a promise', async done => { await null; done(); });
      it('fail: rejects with nothing', () => Promise.reject());
      it('fail: throws in a timer', done => { setTimeout(() => { throw new Error('meant'); }); });
      it('fail: own time limit', function (done) { this.timeout(5); });
      it('fail: chained time limit', done => {}).timeout(5);
      it('fail: generator', function* () {});
      it('skip: in a timer', function (done) { setTimeout(() => this.skip()); });
      it('pass: returns an array', () => [{ then: (_, reject) => reject(new Error('unseen')) }]);
      it('pass: has a test inside', () => { it('is never run', () => {}); });
      describe('times', function () {
        this.timeout('1m');
        this.slow(9);
        it('pass: reads them', function () { assert.deepEqual([this.timeout(), this.slow(), this.retries()], [60000, 9, -1]); });
        it('pass: knows itself', function () { assert.equal(this.test.fullTitle(), 'times pass: knows itself'); assert.equal(this.test.file, __filename); });
      });
      describe('chained', () => { it('fail: limit of its suite', done => {}); }).timeout(5);
      describe('one turn of the loop', () => {
        let state = 'idle';
        beforeEach(() => { state = 'queued'; process.nextTick(() => (state = 'ran')); });
        afterEach(() => assert.equal(state, 'ran'));
        it('pass: comes after the test, and not after its hook', () => assert.equal(state, 'queued'));
      });
      describe('a hook that fails its test', () => {
        afterEach(function () { if (this.currentTest.title.startsWith('fail')) this.test.error(new Error('meant')); });
        it('fail: by this.test.error', () => {});
        it('pass: after that', () => {});
      });
      describe('bail', function () { this.bail(true); it('skip: after a failure', () => {}); });
      describe('made by hand', () => {
        before(function () { this.test.parent.addTest(new (require('mocha').Test)('pass: added by a hook', () => {})); });
        it('pass: is there first', () => {});
      });
      before(() => describe('late', () => it('pass: defined by a root hook', () => {})));`,
    'test/b.mjs': `
      import { describe, it } from 'mocha';
      await null;
      describe('imports', () => { it('pass: ES module', () => {}); it.skip('skip: imported', () => {}); });`,
    'test/c.js': `const { suite, test } = require('mocha'); suite('names', () => test('pass: TDD imports', () => {}));`,
  }).report();
  assert.deepEqual(
    outcomes({ tests }),
    tests.map(({ title }) => `${title}: ${title.slice(0, 4)}`),
  );
  assert.equal(tests.length, 26);
});

test('root hooks, plugins and fixtures run in their order, in every file', async t => {
  const files = {
    'hooks.mjs': `
      import { appendFileSync } from 'node:fs';
      globalThis.log = line => appendFileSync('log.txt', line + '\\n');
      export function mochaGlobalSetup() { this.server = 'up'; log('setup'); }
      export const mochaGlobalTeardown = [function () { log('teardown ' + this.server); }];
      export const mochaHooks = async () => ({
        beforeAll() { this.shared = 1; log('beforeAll'); },
        afterEach: [function () { log('plugin after ' + this.currentTest.title); }],
      });`,
    'first.js': `after(() => log('file after'));`,
    'test/a.js': `describe('a', () => it('one', function () { log('one ' + this.shared); after(() => log('added late')); }));`,
    'test/b.js': `describe('b', () => it('two', () => log('two')));`,
    'test/c.js': `beforeEach(() => log('root of c'));`,
  };
  const folder = mochaProject(t, files, { require: './hooks.mjs', file: 'first.js' });
  const linesOf = async args => {
    folder.write('log.txt', '');
    const { output, code } = await folder.gunner(args);
    assert.equal(code, 0, output);
    return folder.read('log.txt').trim().split('\n');
  };
  const each = title => ['root of c', title === 'one' ? 'one 1' : title, `plugin after ${title}`];
  assert.deepEqual(await linesOf([]), [
    ...['setup', 'beforeAll', ...each('one'), ...each('two')],
    ...['file after', 'added late', 'teardown up'],
  ]);
  assert.ok((await linesOf(['--isolate'])).includes('one 1'));
  const inWorkers = await linesOf(['--jobs', '2']);
  const count = line => inWorkers.filter(one => one === line).length;
  assert.deepEqual(['setup', 'root of c', 'one 1', 'teardown up'].map(count), [1, 2, 1, 1]);
});

const FALSE_GREENS = {
  'process.exit(0)': [`it('a', () => process.exit(0)); it('b', () => {});`, /process\.exit/],
  'an error after the last test': [
    `it('a', () => { setTimeout(() => { throw new Error('too late'); }, 30); });`,
    /too late/,
  ],
  'a global teardown that throws': [
    `it('a', () => {});`,
    /in teardown/,
    `exports.mochaGlobalTeardown = () => { throw new Error('in teardown'); };`,
  ],
};

for (const [name, [code, message, fixtures = '']] of Object.entries(FALSE_GREENS)) {
  test(`${name} fails the run`, async t => {
    const run = await mochaProject(
      t,
      { 'test/a.js': code, 'fixtures.js': fixtures },
      { require: 'fixtures.js' },
    ).gunner();
    assert.equal(run.code, 1);
    assert.match(run.output, message);
    assert.match(run.output, /Mocha would have/);
  });
}

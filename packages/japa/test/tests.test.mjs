import { suite } from './project.mjs';
import { sameAsJapa } from './same-as-japa.mjs';

sameAsJapa(
  'tests run in order after the file, and a failure affects no other',
  suite(`
    test('sync', () => { log('sync') });
    test('throws', () => { throw new Error('no') });
    test('async', async () => { await sleep(5); log('async') });
    test('rejects', () => Promise.reject('text'));
    test('thenable', () => ({ then: (_, reject) => reject(new Error('no')) }));
    test('array', () => [never()]);
    test('sync', () => { log('same title') });
    log('end of file');`),
  {
    order: ['end of file', 'sync', 'async', 'same title'],
    verdicts: [
      'sync: passed',
      'throws: failed',
      'async: passed',
      'rejects: failed',
      'thenable: failed',
      'array: passed',
      'sync: passed',
    ],
  },
);

sameAsJapa(
  'a test that declares done ends when it is called',
  suite(`
    test('later', (assert, done) => { setTimeout(() => { log('later'); done(null, 'value') }, 5) });
    test('error', (assert, done) => done(new Error('no')));
    test('text', (assert, done) => done('no'));
    test('twice', (assert, done) => { done(); done() });
    test('rejects', async (assert, done) => { throw new Error('no') });
    test('goes on', async (assert, done) => { done(); await never() });
    test('only returns', async (assert, done) => {}).timeout(20);
    test('undeclared', (...given) => given[1](new Error('no')));`),
  {
    verdicts: [
      'later: passed',
      'error: failed',
      'text: failed',
      'twice: passed',
      'rejects: failed',
      'goes on: passed',
      'only returns: failed',
      'undeclared: failed',
    ],
  },
);

sameAsJapa(
  "a test's limit overrides its group's, which overrides the configured one",
  suite(
    `
    test('configured', () => sleep(400));
    test('none', () => sleep(40)).timeout(0);
    test.group('roomy', group => {
      group.timeout(60_000);
      group.before(() => sleep(40));
      test('inherits', () => sleep(40));
      test('own', never).timeout(10);
    });
    test.group('hooks have no limit', group => {
      group.beforeEach(() => sleep(40));
      test('after a slow hook', () => {}).timeout(0);
    });`,
    'timeout: 10',
  ),
  {
    verdicts: [
      'configured: failed',
      'none: passed',
      'inherits: passed',
      'own: failed',
      'after a slow hook: passed',
    ],
  },
);

sameAsJapa('the default limit is below three seconds', suite(`test('slow', () => sleep(3000))`), {
  verdicts: ['slow: failed'],
});

sameAsJapa(
  'a retry repeats the body alone, with a new assert',
  suite(`
    test.group('g', group => {
      logHooks(group);
      let tries = 0;
      test('flaky', assert => { log('flaky'); assert.plan(1); assert.equal(++tries, 2) }).retry(5);
      test('broken', () => { log('broken'); return never() }).timeout(5).retry(1);
    });`),
  {
    order: [
      'before',
      'beforeEach',
      'flaky',
      'flaky',
      'afterEach',
      'beforeEach',
      'broken',
      'broken',
      'afterEach',
      'after',
    ],
    verdicts: ['flaky: passed', 'broken: failed'],
  },
);

const marked = suite(`
  test.skip('skip', () => log('skip'));
  test('todo');
  test.skip('skipped todo');
  test.skipInCI('skipInCI', () => log('skipInCI'));
  test.runInCI('runInCI', () => log('runInCI'));`);
const notRun = ['skip: skipped', 'todo: todo', 'skipped todo: todo'];

sameAsJapa('skips and todos, outside CI', marked, {
  verdicts: [...notRun, 'skipInCI: passed', 'runInCI: skipped'],
});
for (const env of [{ CI: 'true' }, { BUILD_NUMBER: '7' }]) {
  sameAsJapa(`skips and todos, with ${Object.keys(env)} set`, marked, {
    env,
    verdicts: [...notRun, 'skipInCI: skipped', 'runInCI: passed'],
  });
}

sameAsJapa(
  'a failing test passes when it fails',
  suite(`
    test.failing('asserts', assert => assert.equal(1, 2));
    test.failing('calls back', (assert, done) => done(new Error('known')));`),
  { verdicts: ['asserts: passed', 'calls back: passed'] },
);

sameAsJapa(
  'a failing test fails when it passes, times out or misses its plan',
  suite(`
    test.failing('passes', () => {});
    test.failing('times out', never).timeout(5);
    test.failing('plan', assert => assert.plan(1));`),
  { verdicts: ['passes: failed', 'times out: failed', 'plan: failed'] },
);

sameAsJapa(
  'only leaves out the other tests, and the hooks of their groups',
  suite(`
    test.group('other', group => { logHooks(group); test('a', () => log('a')) });
    test.group('chosen', group => {
      group.before(() => log('chosen'));
      test('b', () => log('b'));
      test.only('c', () => log('c'));
      test('d', () => log('d'));
    });`),
  { order: ['chosen', 'c'], verdicts: ['c: passed'] },
);

sameAsJapa(
  'failing.only is both',
  suite(`test('a', () => {}); test.failing.only('b', () => { throw new Error('known') });`),
  { verdicts: ['b: passed'] },
);

sameAsJapa(
  'a test that another test defines is run',
  suite(`test('outer', async () => { test('inner', () => {}); await sleep(1) });`),
  { verdicts: ['outer: passed', 'inner: passed'] },
);

sameAsJapa(
  'the process ends though a test leaves a handle open',
  suite(`test('leaks', () => { setInterval(() => {}, 50) });`),
  { verdicts: ['leaks: passed'] },
);

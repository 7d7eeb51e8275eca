import { suite } from './project.mjs';
import { sameAsJapa } from './same-as-japa.mjs';

sameAsJapa(
  'hooks of one kind run in the order added, wherever in the group that is',
  suite(`
    test.group('g', group => {
      logHooks(group);
      test('a', () => { log('a'); throw new Error('no') });
      test('b', () => log('b'));
      group
        .before(done => { setTimeout(() => { log('before 2'); done() }, 5) })
        .beforeEach(async () => { await sleep(1); log('beforeEach 2') })
        .afterEach(done => { setTimeout(() => { log('afterEach 2'); done() }, 1) })
        .after(() => log('after 2'));
      return 'a value';
    });`),
  {
    order: [
      ...['before', 'before 2'],
      ...['beforeEach', 'beforeEach 2', 'a', 'afterEach', 'afterEach 2'],
      ...['beforeEach', 'beforeEach 2', 'b', 'afterEach', 'afterEach 2'],
      ...['after', 'after 2'],
    ],
    verdicts: ['a: failed', 'b: passed'],
  },
);

sameAsJapa(
  'tests between groups keep their place, and titles may repeat',
  suite(`
    test('first', () => {});
    test.group('g', group => { logHooks(group); test('a', () => {}) });
    test('between', () => log('between'));
    test('between', () => {});
    test.group('g', () => test('a', () => {}));
    test('last', () => {});`),
  { verdicts: ['first', 'a', 'between', 'between', 'a', 'last'].map(title => `${title}: passed`) },
);

sameAsJapa(
  'a group inside a group ends it, and so does an await',
  suite(`
    test.group('outer', group => {
      logHooks(group);
      test('a', () => log('a'));
      test.group('inner', () => { test('b', () => log('b')) });
      test('c', () => log('c'));
    });
    test.group('async', async group => {
      test('d', () => log('d'));
      await null;
      group.beforeEach(() => log('late hook'));
      test('e', () => log('e'));
    });`),
  {
    order: ['before', 'beforeEach', 'a', 'afterEach', 'after', 'b', 'c', 'late hook', 'd', 'e'],
    verdicts: ['a', 'b', 'c', 'd', 'e'].map(title => `${title}: passed`),
  },
);

sameAsJapa(
  'a group without tests runs no hooks',
  suite(`test.group('empty', logHooks); test('a', () => log('a'));`),
  { order: ['a'], verdicts: ['a: passed'] },
);

sameAsJapa(
  'hooks run around skipped tests and todos too',
  suite(
    `test.group('g', group => { logHooks(group); test.skip('a', () => log('a')); test('b') });`,
  ),
  {
    order: ['before', 'beforeEach', 'afterEach', 'beforeEach', 'afterEach', 'after'],
    verdicts: ['a: skipped', 'b: todo'],
  },
);

sameAsJapa(
  'a failed afterEach or after hook fails its group, and other groups go on',
  suite(`
    test.group('afterEach', group => { group.afterEach(done => done(new Error('no'))); test('a', () => {}) });
    test.group('after', group => { group.after(async () => { throw new Error('no') }); test('b', () => {}) });
    test.group('next', () => { test('c', () => {}) });`),
  { verdicts: ['a: passed', 'b: passed', 'c: passed'], code: 1 },
);

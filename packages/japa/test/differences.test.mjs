import assert from 'node:assert/strict';
import { test } from 'node:test';
import { onBoth, suite } from './project.mjs';

// The differences that docs/switching/from-japa.md lists, shown on both runners.

const plain = code => `const test = require('japa');\n${code}`;

for (const [what, code, message, env] of [
  ['a floating rejection', `test('a', () => { Promise.reject(new Error('floats')) })`, /floats/],
  [
    'a late throw',
    `test('a', () => { setTimeout(() => { throw new Error('late') }, 300) })`,
    /late/,
  ],
  [
    'process.exit(0)',
    `test('a', () => process.exit(0)); test('b', () => {})`,
    /process\.exit\(0\)/,
  ],
  ['process.exit(0) while defining', `test('a', () => {}); process.exit(0)`, /process\.exit\(0\)/],
  ['no tests', '', /No tests ran/],
  ['only an empty group', `test.group('g', () => {})`, /No tests ran/],
  [
    'a grep that matches nothing',
    `test.configure({ grep: 'z' }); test('a', () => {})`,
    /matches none/,
  ],
  ['globs that match nothing', `test.configure({ files: 'nope/*.js' })`, /matches nope\/\*\.js/],
  [
    'a filter that keeps nothing',
    `test.configure({ files: 'probe.cjs', filter() {} })`,
    /left out all/,
  ],
  ['a rejection with undefined', `test('a', () => Promise.reject())`, /undefined/],
  ['only in CI', `test.only('a', () => {})`, /not allowed in CI/, { CI: 'true' }],
  [
    'a throw after done',
    `test('a', (assert, done) => { done(); throw new Error('after') })`,
    /after/,
  ],
  [
    'an error in a second done',
    `test('a', (assert, done) => { done(); done(new Error('again')) })`,
    /again/,
  ],
  [
    'a promise that never settles',
    `test('a', () => new Promise(() => {})).timeout(0)`,
    /never finished/,
  ],
  [
    'a hook that never calls done',
    `test.group('g', g => { g.before(done => {}); test('a', () => {}) })`,
    /never finished/,
  ],
  [
    'blocking past the limit',
    `test('a', () => { for (const end = Date.now() + 30; Date.now() < end; ); }).timeout(5)`,
    /timed out/,
  ],
  [
    'a misspelt option',
    `test.configure({ timeuot: 5 }); test('a', () => {})`,
    /Did you mean "timeout"/,
  ],
]) {
  test(`Japa passes ${what}, and Gunner fails it`, async () => {
    const { japa, gunner } = await onBoth(plain(code), { env });
    assert.deepEqual([japa.code, gunner.code], [0, 1], japa.output + gunner.output);
    assert.match(gunner.output, message);
  });
}

test('of several only marks the last wins, as the manual of Japa has it', async () => {
  const { japa, gunner } = await onBoth(
    suite(
      `test.group('g', () => { test.only('a', () => {}); test.only('b', () => {}) }); test('c', () => {})`,
    ),
  );
  assert.deepEqual(japa.verdicts, ['a: passed', 'c: passed']);
  assert.deepEqual(gunner.verdicts, ['b: passed']);
});

for (const [hook, common, cleanUp, verdict] of [
  ['before', [], ['after'], 'skipped'],
  ['beforeEach', ['before'], ['afterEach', 'after'], 'skipped'],
  ['afterEach', ['before', 'beforeEach', 'a'], ['afterEach', 'after'], 'passed'],
]) {
  test(`a failed ${hook} hook ends its group, which is still cleaned up and reported`, async () => {
    const { japa, gunner } = await onBoth(
      suite(`
        test.group('g', group => {
          group.${hook}(() => { throw new Error('no') });
          logHooks(group);
          test('a', () => log('a'));
          test('b', () => log('b'));
        });
        test.group('next', () => { test('c', () => log('c')) });`),
    );
    const groups = ({ events }) => events.filter(event => event.type.startsWith('group:'));
    assert.deepEqual(japa.order, [...common, 'c']);
    assert.deepEqual(gunner.order, [...common, ...cleanUp, 'c']);
    assert.deepEqual(gunner.verdicts, [`a: ${verdict}`, 'b: skipped', 'c: passed']);
    assert.deepEqual(groups(gunner), groups(japa));
    assert.deepEqual([japa.code, gunner.code], [1, 1]);
  });
}

test('bail stops at the same test, but cleans up and reports the rest', async () => {
  const { japa, gunner } = await onBoth(
    suite(
      `test.group('g', group => { logHooks(group); test('a', () => { throw new Error('no') }); test('b', () => log('b')) });
      test.group('next', group => { logHooks(group); test('c', () => log('c')) });`,
      `bail: 'yes', after: [() => log('end')]`,
    ),
  );
  assert.deepEqual(japa.order, ['before', 'beforeEach', 'end']);
  assert.deepEqual(gunner.order, ['before', 'beforeEach', 'afterEach', 'after', 'end']);
  assert.deepEqual(gunner.verdicts, [...japa.verdicts, 'b: skipped', 'c: skipped']);
  assert.deepEqual([japa.code, gunner.code], [1, 1]);
});

const group = `test.group('g', group => { logHooks(group); test('a', () => log('a')) });`;
const after = `after: [() => log('end')]`;

for (const [what, source] of [
  [
    'a before hook',
    suite(group, `before: [() => { throw new Error('broken') }, () => log('no')], ${after}`),
  ],
  ['the main file', suite(`${group} throw new Error('broken')`, after)],
  [
    'a test file',
    {
      'main.js': suite('', `files: 'spec.js', ${after}`),
      'spec.js': `const test = require('japa'), { log, logHooks } = require('./probe.cjs');
        ${group} throw new Error('broken')`,
    },
  ],
]) {
  test(`when ${what} throws no test runs, but the after hooks do`, async () => {
    const { japa, gunner } = await onBoth(source);
    assert.deepEqual([japa.order, gunner.order], [[], ['end']]);
    assert.deepEqual(gunner.verdicts, ['a: skipped']);
    assert.match(gunner.stderr, /broken/);
    assert.deepEqual([japa.code, gunner.code], [1, 1]);
  });
}

test('a retry of a failing test follows its verdict, not its body', async () => {
  const { japa, gunner } = await onBoth(
    suite(`test.failing('a', () => { log('a'); throw new Error('known') }).retry(1)`),
  );
  assert.deepEqual([japa.order, gunner.order], [['a', 'a'], ['a']]);
  assert.deepEqual(gunner.events, japa.events);
});

test('test:completed comes after the afterEach hooks', async () => {
  const listen = `before: [(_, emitter) => { emitter.on('test:completed', () => log('completed')) }]`;
  const { japa, gunner } = await onBoth(suite(group, listen));
  assert.deepEqual(japa.order.slice(2, 5), ['a', 'completed', 'afterEach']);
  assert.deepEqual(gunner.order.slice(2, 5), ['a', 'afterEach', 'completed']);
});

test('CI=false is not CI', async () => {
  const { japa, gunner } = await onBoth(suite(`test.runInCI('a', () => {})`), {
    env: { CI: 'false' },
  });
  assert.deepEqual([japa.verdicts, gunner.verdicts], [['a: passed'], ['a: skipped']]);
});

test('tests may be defined late', async () => {
  const { japa, gunner } = await onBoth(
    plain(`setTimeout(() => test('a', assert => assert.fail()), 300)`),
  );
  assert.deepEqual([japa.code, gunner.code], [0, 1]);
  assert.match(gunner.stdout, /assert\.fail\(\)/);
});

test('plan counts calls, where Japa counts the reading of a method', async () => {
  const { japa, gunner } = await onBoth(
    suite(`test('a', assert => { assert.plan(2); [1, 2].forEach(assert.ok) })`),
  );
  assert.deepEqual([japa.verdicts, gunner.verdicts], [['a: failed'], ['a: passed']]);
});

test('files may be combined with tests of the same file', async () => {
  const { japa, gunner } = await onBoth({
    'main.js': suite(`test('own', () => {})`, `files: 'spec.js'`),
    'spec.js': `require('japa')('loaded', () => {})`,
  });
  assert.deepEqual([japa.code, gunner.code], [1, 0]);
  assert.deepEqual(gunner.verdicts, ['own: passed', 'loaded: passed']);
});

test('a failed after hook does not keep the next from running', async () => {
  const hooks = `after: [() => { throw new Error('no') }, () => log('next')]`;
  const { japa, gunner } = await onBoth(suite(`test('a', () => {})`, hooks));
  assert.deepEqual([japa.order, gunner.order], [[], ['next']]);
  assert.deepEqual([japa.code, gunner.code], [1, 1]);
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expect, Gunner } from '@gunner/core';

const embedded = { standalone: false };
const pass = () => {};
const fail = () => assert.fail('on purpose');
const outcomes = results => results.map(({ title, status }) => `${title}: ${status}`);

test('a result has the documented fields', async () => {
  const [result] = await new Gunner({ name: 'outer' })
    .group('inner', group => group.test('a', pass))
    .run(embedded);
  const { id, file, duration, ...rest } = result;
  assert.deepEqual(rest, {
    title: 'a',
    path: ['outer', 'inner'],
    status: 'pass',
    attempts: 1,
    errors: [],
  });
  assert.match(file, /^(packages\/core\/)?test\/gunner-tests\.test\.mjs$/);
  assert.equal(id, `${file}>outer>inner|a`);
  assert.ok(duration >= 0);
});

test('each way to fail fails', async () => {
  const results = await new Gunner()
    .test('throws undefined', () => {
      throw undefined;
    })
    .test('rejects with nothing', () => Promise.reject())
    .test('array', () => [1, Promise.resolve(), Promise.reject(new Error('x'))])
    .test('array from async', async () => [Promise.reject(new Error('x'))])
    .test('plan', (_, { plan }) => plan(1))
    .failing('failing that passes', pass)
    .failing('failing that hangs', () => new Promise(pass), { timeout: 5 })
    .failing('failing by a typo', () => expect(1).toBe(2))
    .test('skip after a failure', (_, { skip }) => {
      expect(1).equal(2);
      skip();
    })
    .run(embedded);
  assert.deepEqual(
    results.filter(({ status }) => status !== 'fail'),
    [],
  );
});

test('failing, skip() and plan pass when they should', async () => {
  const events = [];
  const results = await new Gunner()
    .failing('known bug', fail)
    .test('skips', async (_, { skip }) => skip('no network'))
    .test('plans', (_, { plan }) => [plan(2), expect(1).equal(1), expect(2).equal(2)])
    .on('test:pass', ({ expectedFailure }) => events.push(expectedFailure?.message))
    .on('test:skip', ({ reason }) => events.push(reason))
    .run(embedded);
  assert.deepEqual(outcomes(results), ['known bug: pass', 'skips: skip', 'plans: pass']);
  assert.deepEqual(events, ['on purpose', 'no network', undefined]);
});

test('only, grep and tags select tests', async () => {
  const gunner = new Gunner('shop')
    .test('cart', pass, { tags: ['fast'] })
    .group('db', group => group.test('saves', pass).test('loads', pass, { tags: ['fast'] }), {
      tags: ['io'],
    });
  const titles = async options =>
    (await gunner.run({ ...embedded, ...options })).map(({ title }) => title);
  assert.deepEqual(await titles({ grep: 'db s' }), ['saves']);
  assert.deepEqual(await titles({ grep: /^(cart|loads)$/g }), ['cart', 'loads']);
  assert.deepEqual(await titles({ tags: ['io'] }), ['saves', 'loads']);
  assert.deepEqual(await titles({ tags: ['fast', '!io'] }), ['cart']);
  gunner.only('alone', pass);
  assert.deepEqual(await titles({ allowOnly: true }), ['alone']);
});

test('bail skips the rest', async () => {
  const gunner = new Gunner().test('a', fail).test('b', fail).test('c', pass);
  assert.deepEqual(outcomes(await gunner.run({ ...embedded, bail: true })), [
    'a: fail',
    'b: skip',
    'c: skip',
  ]);
  assert.deepEqual(outcomes(await gunner.run({ ...embedded, bail: 2 })), [
    'a: fail',
    'b: fail',
    'c: skip',
  ]);
});

test('each makes a distinct title for every row', async () => {
  const seen = [];
  const results = await new Gunner()
    .each([[1, 2]], '%s + %s at 100%%', row => seen.push(row))
    .each([{ name: 'tea' }, { name: 'tea' }], 'sells $name', pass)
    .each(new Set([7]), 'plain', pass)
    .each(['x'], (row, index) => `${row}${index}`, pass)
    .run(embedded);
  const titles = ['1 + 2 at 100%', 'sells tea', 'sells tea (row 1)', 'plain 7', 'x0'];
  assert.deepEqual([results.map(({ title }) => title), seen], [titles, [[1, 2]]]);
});

test('tests that are added during the run are run, even to a group that has ended', async () => {
  const gunner = new Gunner();
  let inner;
  gunner.group('group', group => {
    inner = group.test('first', () => gunner.test('second', () => inner.test('third', pass)));
  });
  const results = await gunner.run(embedded);
  assert.deepEqual(outcomes(results), ['first: pass', 'second: pass', 'third: pass']);
});

test('titles that look like the separators of ids still get ids of their own', async () => {
  const results = await new Gunner()
    .group('a', group => group.test('b|c', pass).group('b', inner => inner.test('c', pass)))
    .group('a', group => group.test('b|c', pass))
    .group('a#2', group => group.test('b|c', pass))
    .group('a>b', group => group.test('c', pass))
    .run(embedded);
  assert.equal(new Set(results.map(({ id }) => id)).size, 5);
});

test('synchronous tests run with no wait between them', async () => {
  const order = [];
  await new Gunner()
    .test('a', () => {
      queueMicrotask(() => order.push('microtask'));
      return expect(1).equal(1);
    })
    .test('b', () => void order.push('b'))
    .run(embedded);
  assert.deepEqual(order, ['b', 'microtask']);
});

test('misuse is refused with the fix', async () => {
  const gunner = new Gunner('shop').test('a', pass);
  assert.throws(() => gunner.test('a', pass), /already a test "a" in the suite "shop"/);
  assert.throws(() => gunner.test('b'), /use todo/);
  assert.throws(() => gunner.test('b', pass, { timout: 1 }), /Did you mean "timeout"/);
  assert.throws(() => gunner.test('b', pass, { timeout: '1s' }), /must be a number/);
  assert.throws(() => gunner.after(Gunner.End, pass), /before\(Gunner\.End/);
  assert.throws(() => gunner.before(pass), /takes Gunner\.Start/);
  assert.throws(() => gunner.each([], 'x', pass), /at least one row/);
  assert.throws(() => gunner.group('g', async () => {}), /is async/);
  assert.throws(() => gunner.on('test:passed', pass), /no event "test:passed"/);
  await assert.rejects(gunner.run({ reporters: [] }), /Did you mean "reporter"/);
  const { errors } = await gunner.run({
    ...embedded,
    reporter: function junit() {
      return pass;
    },
  });
  assert.match(errors[0].message, /Pass junit\(\)/);
});

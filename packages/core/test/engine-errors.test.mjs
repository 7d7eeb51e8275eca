import assert from 'node:assert/strict';
import { test } from 'node:test';
import vm from 'node:vm';
import { Gunner } from '@gunner/core';

async function errorOf(thrown) {
  const [result] = await new Gunner()
    .test('a', () => Promise.reject(thrown))
    .run({ standalone: false });
  assert.equal(result.errors.length, 1);
  const [error] = result.errors;
  assert.deepEqual(JSON.parse(JSON.stringify(error)), error);
  assert.ok(error.thrown === thrown);
  return error;
}

const revoked = Proxy.revocable({}, {});
revoked.revoke();
const cycle = { id: 1n };
cycle.self = cycle;
const trap = () => {
  throw new Error('trap');
};

const thrownValues = [
  ['undefined', undefined, /undefined/],
  ['a string', 'plain words', /^plain words$/],
  ['a symbol', Symbol('mark'), /Symbol\(mark\)/],
  ['a BigInt', 10n, /10n/],
  ['a cycle', cycle, /1n/],
  ['a revoked proxy', revoked.proxy, /not an error/],
  [
    'a proxy that traps all',
    new Proxy(new Error(), new Proxy({}, { get: () => trap })),
    /not an error/,
  ],
  [
    'throwing getters',
    Object.defineProperties({ message: 'kept' }, { stack: { get: trap }, cause: { get: trap } }),
    /kept/,
  ],
  ['another realm’s error', vm.runInNewContext('new RangeError("far away")'), /^far away$/],
];

for (const [name, thrown, message] of thrownValues) {
  test(`${name} becomes plain data`, async () =>
    assert.match((await errorOf(thrown)).message, message));
}

test('causes and members are kept, and loops among them end', async () => {
  const inner = new Error('inner');
  const outer = new AggregateError([inner, 'text'], 'outer', { cause: inner });
  inner.cause = outer;
  const error = await errorOf(outer);
  assert.equal(error.cause.message, 'inner');
  assert.deepEqual(
    error.errors.map(({ message }) => message),
    ['inner', 'text'],
  );
});

test('huge messages and endless causes are cut, and say so', async () => {
  const endless = () => ({
    message: 'link',
    get cause() {
      return endless();
    },
  });
  assert.match(JSON.stringify(await errorOf(endless())), /further causes are cut/);
  const many = await errorOf(
    new AggregateError(Array.from({ length: 1000 }, () => new Error('x'))),
  );
  assert.match(many.errors.at(-1).message, /and 950 more/);
  const long = await errorOf(new Error('x'.repeat(1e6)));
  assert.ok(long.message.length < 21_000 && long.stack.length < 42_000);
  assert.match(long.message, /cut|more/);
});

test('the location is the thrower’s, whatever the message imitates', async () => {
  const { location, stack } = await errorOf(new Error('x\n    at fake (/elsewhere.js:1:1)'));
  assert.match(location.file, /engine-errors\.test\.mjs$/);
  assert.doesNotMatch(stack, /gunner\.core|node:internal/);
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expect } from '@gunner/core';
import fc from 'fast-check';

const { any, anything, containing, matching } = expect;
const errorOf = expectation => expectation.then(assert.fail, error => error);

class Point {
  constructor(x) {
    this.x = x;
  }
}

const cases = [
  [any(String), ['', new String('a')], [1, undefined, null, ['a']]],
  [any(Number), [0, Number.NaN], ['1', 1n]],
  [any(BigInt), [1n], [1]],
  [any(Symbol), [Symbol.iterator], ['a']],
  [any(Function), [() => {}, Point], [{}]],
  [any(Object), [{}, [], Object.create(null)], [null, 'a', 1]],
  [any(Point), [new Point(1)], [{ x: 1 }]],
  [any('array'), [[]], [{ length: 0 }]],
  [anything(), [0, '', false, {}], [null, undefined]],
  [matching(/a/g), ['a', 'a', 'bab'], ['b', ['a'], undefined]],
  [containing('a'), ['bab', ['a'], new Set(['a'])], ['b', ['bab'], { a: 1 }, 1, null]],
  [containing([3, 1]), [[1, 2, 3], new Set([1, 3])], [[1], '13', { 0: 3 }]],
  [
    containing({ x: any(Number) }),
    [{ x: 1, y: 2 }, new Point(1), new Map([['x', 1]]), [{ x: 1 }]],
    [{ x: '1' }, {}, 'x', undefined],
  ],
  [containing({ x: undefined }), [{ x: undefined }], [{}]],
];

const places = [
  value => value,
  value => ({ a: [1, { b: value }] }),
  value => new Point(value),
  value => new Set([value, 'other']),
  value => new Map([['key', value]]),
  value => new Map([[value, 1]]),
  value => new Error('outer', { cause: value }),
  value => ({ [Symbol.for('key')]: value }),
  value => Array.from({ length: 50 }).reduce(inner => [inner], value),
];

test('a pattern stands for the values that fit it, wherever it is', async () => {
  for (const [pattern, fitting, others] of cases) {
    for (const place of places) {
      for (const value of fitting) await expect(place(value)).deepEqual(place(pattern));
      for (const value of others) await expect(place(value)).notDeepEqual(place(pattern));
    }
  }
});

test('every deep matcher takes patterns, and so does its negation', async () => {
  const thrower = id => () => {
    throw Object.assign(new Error('no'), { id });
  };
  const called = id => Object.assign(() => {}, { mock: { calls: [[{ id }]] } });
  const wanted = { id: any(Number) };
  const uses = [
    ['deepEqual', id => ({ id }), wanted],
    ['match', id => ({ id }), wanted],
    ['contains', id => ({ id, more: true }), wanted],
    ['contains', id => [{ id }], wanted],
    ['contains', id => [id], any(Number)],
    ['contains', id => new Map([['id', id]]), wanted],
    ['hasPair', id => ({ id }), 'id', any(Number)],
    ['resolvesTo', async id => ({ id }), wanted],
    ['calledWith', called, wanted],
  ];
  for (const [name, make, ...args] of uses) {
    const negation = `not${name[0].toUpperCase()}${name.slice(1)}`;
    await expect(make(1))[name](...args);
    await expect(make('1'))[negation](...args);
    await assert.rejects(expect(make('1'))[name](...args), { name: 'AssertionError' });
    await assert.rejects(expect(make(1))[negation](...args), { name: 'AssertionError' });
  }
  for (const pattern of [wanted, containing(wanted)]) {
    await expect(thrower(1)).throws(pattern);
    await expect(async () => thrower(1)()).rejects(pattern);
    await assert.rejects(expect(thrower('1')).throws(pattern), /Expected an error/);
  }
});

test('the members of a Set are paired with patterns in whichever way works', () => {
  const orders = list =>
    list.length === 0
      ? [[]]
      : list.flatMap((item, at) => orders(list.toSpliced(at, 1)).map(rest => [item, ...rest]));
  const letters = ['a', 'b', 'c', 'd'];
  const choices = fc.array(fc.subarray(letters), { minLength: 4, maxLength: 4 });
  const property = fc.asyncProperty(choices, async allowed => {
    const possible = orders(letters).some(order =>
      order.every((each, at) => allowed[at].includes(each)),
    );
    const patterns = new Set(allowed.map(some => matching(new RegExp(`[${some.join('')}]`))));
    await expect(new Set(letters))[possible ? 'deepEqual' : 'notDeepEqual'](patterns);
  });
  return fc.assert(property, { seed: 1, numRuns: 200 });
});

test('what a failure expects differs from the value only where the value is wrong', async () => {
  const expects = async (actual, pattern, expected) =>
    assert.deepEqual((await errorOf(expect(actual).deepEqual(pattern))).expected, expected);
  const text = any(String);
  await expects({ id: 'a', n: [1, 'b'] }, { id: text, n: [2, text] }, { id: 'a', n: [2, 'b'] });
  await expects({ id: 1, n: 'a' }, { id: text, n: text }, { id: text, n: 'a' });
  await expects(new Point([1, 'a']), new Point([2, text]), new Point([2, 'a']));
  await expects({ a: 1, b: 'b', c: 3 }, containing({ a: 2, b: text }), { a: 2, b: 'b', c: 3 });
  await expects({ a: { b: 1, c: 2 } }, containing({ a: containing({ b: 2 }) }), {
    a: { b: 2, c: 2 },
  });
  await expects([1, 2], containing([2, 3]), [1, 2, 3]);
  await expects(new Set(['a', 1]), new Set([text, 2]), new Set(['a', 2]));
  const map = (a, b) => new Map(Object.entries({ a, b }));
  await expects(map('a', ['b', 1]), map(text, [text, 2]), map('a', ['b', 2]));
});

test('patterns work in data with cycles', async () => {
  const ring = (id, n) => {
    const node = { id, n };
    return Object.assign(node, { self: new Set([node]) });
  };
  await expect(ring('a', 1)).deepEqual(ring(any(String), 1));
  const error = await errorOf(expect(ring('a', 1)).deepEqual(ring(any(String), 2)));
  assert.deepEqual([error.expected.id, error.expected.n], ['a', 2]);
});

test('a pattern is printed as it was written', () =>
  assert.rejects(expect(1).deepEqual([any(Date), containing({ a: matching(/b/) })]), {
    message:
      'Expected 1 to deeply equal [expect.any(Date), expect.containing({ a: expect.matching(/b/) })]',
  }));

test('a pattern that is made or used wrongly is refused', async () => {
  const misuse = { code: 'GUNNER_MISUSE' };
  for (const make of [any, containing, matching]) assert.throws(() => make(undefined), misuse);
  assert.throws(() => any(() => {}), misuse);
  assert.throws(() => matching('a'), misuse);
  await assert.rejects(expect('a').equal(any(String)), misuse);
  await assert.rejects(expect('a').notEqual(any(String)), misuse);
  await assert.rejects(expect({ a: 1 }).notContains(anything()), /needs an object of properties/);
});

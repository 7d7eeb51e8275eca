import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import vm from 'node:vm';
import { expect, expectMany } from '@gunner/core';

const boom = () => {
  throw Object.assign(new RangeError('too far'), { code: 'FAR' });
};
const failure = { name: 'AssertionError' };
const negated = name => `not${name[0].toUpperCase()}${name.slice(1)}`;
const resolved = value => Promise.resolve(value);

class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
  }
  get cents() {
    return this.#cents;
  }
}

class Bag {
  constructor(items) {
    this.items = items;
  }
  *[Symbol.iterator]() {
    yield* this.items;
  }
}

/** Each case is the value, then the matcher's arguments. */
const matchers = {
  'done success succeed': { yes: [[], [resolved(1)]] },
  'fail failure': { no: [[1]] },
  exists: { yes: [[null], [0]], no: [[undefined], [resolved()]] },
  'equal equals': {
    yes: [
      [1, 1],
      [0, -0],
      [resolved(1), 1],
    ],
    no: [
      [1, '1'],
      [{}, {}],
      [Number.NaN, Number.NaN],
    ],
    misuse: [[1], [undefined]],
  },
  'deepEqual deepEquals match': {
    yes: [[{ a: [1] }, { a: [1] }]],
    no: [[{ a: 1, b: 2 }, { a: 1 }]],
  },
  contains: {
    yes: [
      ['abc', 'b'],
      [[{ a: 1 }], { a: 1 }],
      [new Set([1]), 1],
      [{ a: [1], b: 2 }, { a: [1] }],
      [new Map([['a', 1]]), { a: 1 }],
      [new Error('x'), { message: 'x' }],
      [new Map([[{ a: 1 }, 1]]), new Map([[{ a: 1 }, 1]])],
      [Buffer.from('a'), 97],
      [new Bag([1]), { items: [1] }],
    ],
    no: [
      ['abc', 'd'],
      [[1], '1'],
      [{}, { a: undefined }],
      [{ a: { b: 1 } }, { a: {} }],
      [new Map([[{ a: 1 }, 1]]), new Map([[{ a: 1 }, 2]])],
    ],
    misuse: [
      ['a1', 1],
      [undefined, 1],
      [{ a: 1 }, 'a'],
      [{}, new Date()],
      [new Map(), 1],
      [Buffer.from('my secret'), 'secret'],
      [Buffer.from('my secret'), Buffer.from('secret')],
      [new Map([['a', '1']]), new Headers({ a: '2' })],
      [new Money(1), new Money(2)],
      [new Bag([{ id: 1 }]), { id: 1 }],
    ],
  },
  isTrue: { yes: [[true]], no: [[1]] },
  isFalse: { yes: [[false]], no: [[0]] },
  isArray: { yes: [[[]]], no: [[{ length: 0 }]] },
  isObject: { yes: [[{}], [new Map()]], no: [[null], [[]], [boom]] },
  isType: {
    yes: [
      [1, 'number'],
      [null, 'null'],
      [[], 'array'],
      [new Map(), Map],
      ['a', String],
    ],
    no: [
      [null, 'object'],
      [null, Object],
      [{}, Map],
    ],
    misuse: [
      [1, 'nubmer'],
      [1, undefined],
    ],
  },
  hasLength: {
    yes: [
      ['ab', 2],
      [new Set([1]), 1],
    ],
    no: [[[], 1]],
    misuse: [
      [{}, 0],
      [null, 0],
      [[], '0'],
    ],
  },
  hasProp: {
    yes: [
      [{ a: undefined }, 'a'],
      ['s', 'length'],
    ],
    no: [[{}, 'toString']],
    misuse: [
      [undefined, 'a'],
      [{}, undefined],
    ],
  },
  hasPair: {
    yes: [
      [{ a: [1] }, 'a', [1]],
      [new Set(), 'size', 0],
    ],
    no: [
      [{ a: 1 }, 'a', 2],
      [{}, 'a', undefined],
    ],
    misuse: [
      [null, 'a', 1],
      [{ a: 1 }, 'a'],
    ],
  },
  isPromise: {
    yes: [[new Promise(() => {})], [vm.runInNewContext('Promise.resolve()')]],
    no: [[5]],
  },
  resolvesTo: { yes: [[resolved([1]), [1]]], no: [[resolved(), 5]], misuse: [[5, 5]] },
  greaterThan: {
    yes: [
      [2, 1],
      [2n, 1],
      [new Date(2), new Date(1)],
    ],
    no: [[1, 1]],
    misuse: [
      ['2', 1],
      [1, null],
      [Number.NaN, 1],
      [new Date(2), 1],
      [2, new Date(1)],
    ],
  },
  lessThan: { yes: [[1, 2]], no: [[1, 1]], misuse: [[undefined, 1]] },
  'gte greaterThanOrEqualTo': {
    yes: [
      [1, 1],
      [2, 1],
    ],
    no: [[0, 1]],
  },
  'lte lessThanOrEqualTo': {
    yes: [
      [1, 1],
      [0, 1],
    ],
    no: [[2, 1]],
  },
  closeTo: {
    yes: [
      [0.1 + 0.2, 0.3],
      [1, 1.5, 0.5],
      [Infinity, Infinity],
    ],
    no: [[1, 1.001]],
    misuse: [
      ['1', 1],
      [1, 1, -1],
      [Number.NaN, 1],
    ],
  },
  matchesPattern: {
    yes: [['abc', Object.assign(/a/g, { lastIndex: 2 })]],
    no: [['abc', /d/]],
    misuse: [
      [undefined, /undefined/],
      ['a', 'a'],
    ],
  },
  throws: {
    yes: [
      [boom],
      [boom, RangeError],
      [boom, Error],
      [boom, 'far'],
      [boom, /^too/],
      [boom, { code: 'FAR' }],
      [boom, new RangeError('too far')],
      [boom, error => error.code === 'FAR'],
    ],
    no: [[() => 1], [async () => 1]],
    misuse: [
      [5],
      [boom, undefined],
      [boom, TypeError],
      [boom, class Unrelated {}],
      [boom, 'near'],
      [boom, { code: 'NEAR' }],
      [boom, new Error('too far')],
      [boom, () => 'truthy'],
      [boom, new Set([TypeError])],
      [boom, new Map([['code', 'NEAR']])],
      [boom, new Money(1)],
      [boom, []],
      [async () => boom()],
    ],
  },
  rejects: {
    yes: [[async () => boom()], [async () => boom(), RangeError], [() => Promise.reject()]],
    no: [[resolved(1)], [async () => 1]],
    misuse: [[5], [() => 5], [boom], [async () => boom(), TypeError]],
  },
};

for (const [names, { yes = [], no = [], misuse = [] }] of Object.entries(matchers)) {
  for (const name of names.split(' ')) {
    test(`${name} and ${negated(name)}`, async () => {
      const fails = (matcher, [value, ...args]) =>
        assert.rejects(expect(value)[matcher](...args), failure, inspect([matcher, value, args]));
      for (const [value, ...args] of yes) await expect(value)[name](...args);
      for (const [value, ...args] of no) await expect(value)[negated(name)](...args);
      for (const each of [...no, ...misuse]) await fails(name, each);
      for (const each of [...yes, ...misuse]) await fails(negated(name), each);
    });

    test(`${name} fails both ways round on an unrelated error`, async () => {
      const [, ...args] = yes[0] ?? no[0];
      const unrelated = error => error.name === 'AssertionError' && error.cause.code === 'FAR';
      for (const matcher of [name, negated(name)]) {
        if (matcher !== 'throws')
          await assert.rejects(expect(boom, [])[matcher](...args), unrelated);
        if (matcher === 'rejects' || /isPromise/i.test(matcher)) continue;
        await assert.rejects(expect(resolved().then(boom))[matcher](...args), unrelated);
      }
    });
  }
}

test('nodes of a page equal only themselves', async t => {
  globalThis.Node = class {
    get [Symbol.toStringTag]() {
      return 'HTMLElement';
    }
  };
  t.after(() => delete globalThis.Node);
  const node = new Node();
  await expect([node]).deepEqual([node]);
  await expect([node]).notDeepEqual([new Node()]);
});

test('expect(fn, args) calls the function once', async () => {
  let calls = 0;
  const sum = expect((a, b) => a + b + calls++, [1, 2]);
  await expectMany(sum.equal(3), sum.lessThan(4), expect(JSON.parse, ['{']).throws(SyntaxError));
  assert.equal(calls, 1);
  assert.throws(() => expect(1, 'a message'), /needs a function and an array/);
});

test('expectMany takes expectations or an array, and fails with the first that fails', async () => {
  await expectMany([expect(1).equal(1), expect(resolved(1)).equal(1)]);
  const members = [expect(1).equal(1), expect(1).equal(2), expect(1).equal(3)];
  await assert.rejects(expectMany(members), { expected: 2 });
  await assert.rejects(expectMany(...members), { expected: 2 });
  await assert.rejects(expectMany(false), /expectMany needs expectations/);
});

test('what holds at once gives one shared promise', () => {
  assert.equal(expectMany([expect(1).equal(1), expect([]).notDeepEqual({})]), expect().done());
});

test('extend adds a matcher and its negation', async () => {
  expect.extend({
    isMultipleOf: (value, n) => value % n === 0,
    isNamed: async (value, name) => ({ pass: value === name, actual: value, expected: name }),
    forgetsToReturn() {},
    breaks: boom,
  });
  await expectMany(expect(resolved(4)).isMultipleOf(2), expect(4).notIsMultipleOf(3));
  await assert.rejects(expect(4).isMultipleOf(3), /Expected 4 to satisfy isMultipleOf\(3\)/);
  await assert.rejects(expect('a').isNamed('b'), { actual: 'a', expected: 'b' });
  await assert.rejects(expect(1).notForgetsToReturn(), /to return a boolean/);
  await assert.rejects(expect(1).notBreaks(), /too far/);
  for (const name of ['equal', 'notEqual', 'then', 'constructor']) {
    assert.throws(() => expect.extend({ [name]: () => true }), /is taken/);
  }
  assert.throws(() => expect.extend({ odd: 1 }), /must be a function/);
});

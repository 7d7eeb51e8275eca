import assert from 'node:assert/strict';
import { test } from 'node:test';
import vm from 'node:vm';
import { expect, Gunner } from '@gunner/core';
import fc from 'fast-check';

async function errorOf(body) {
  const gunner = new Gunner().test('prints', body, { timeout: 0 });
  const [result] = await gunner.run({ standalone: false });
  return result.errors[0];
}

const printed = (actual, expected = 'other') =>
  errorOf(() => Promise.reject(Object.assign(new Error(), { actual, expected })));

const range = (length, make) => Array.from({ length }, (_, index) => make(index));

test('one entry a line, with keys sorted and the lines of a string kept', async () => {
  const { actual } = await printed({
    z: [1],
    'a b': 'one\ntwo',
    m: new Map([['k', new Set([2, 1])]]),
  });
  assert.equal(
    actual,
    `{
  'a b': 'one
two',
  m: Map {
    'k' => Set {
      1,
      2,
    },
  },
  z: [
    1,
  ],
}`,
  );
});

test('every kind of value', async () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();
  const loop = {};
  loop.self = loop;
  const cases = [
    [-0, '-0'],
    [10n, '10n'],
    [Symbol('s'), 'Symbol(s)'],
    ["\0\x1b\ud800\u00a0\r'\\é😀", "'\\u0000\\u001b\\ud800\\u00a0\\r\\'\\\\é😀'"],
    [function named() {}, '[Function named]'],
    [new Date(0), 'Date(1970-01-01T00:00:00.000Z)'],
    [new Date(Number.NaN), 'Date(invalid)'],
    [/a/g, '/a/g'],
    [Object(1), 'Number(1)'],
    [Buffer.of(7), 'Buffer [ 7, ]'],
    [Object.create(null), '[no prototype] {}'],
    [Object.assign([], { 2: 1 }), '[ 2: 1, length: 3, ]'],
    [new TypeError('x', { cause: 1 }), "TypeError { message: 'x', cause: 1, }"],
    [vm.runInNewContext('new Map([[1, 2]])'), 'Map { 1 => 2, }'],
    [loop, '{ self: [Circular, 1 level up], }'],
    [proxy, '[object that cannot be read]'],
    [
      Object.defineProperty({}, 'a', { get: assert.fail, enumerable: true }),
      '{ a: [getter that throws], }',
    ],
  ];
  for (const [value, text] of cases) {
    assert.equal((await printed(value)).actual.replace(/\n */g, ' '), text);
  }
});

const haystacks = {
  rows: mark => range(100_000, id => ({ id, name: id === 90_000 ? mark : 'row' })),
  'a late key': mark => ({ a: range(600, () => 'x'.repeat(600)), z: { mark } }),
  'a key that only one side has': mark => ({ ...range(1000, String), [mark]: 1 }),
  'a long text in an object': mark => ({ text: `${'line\n'.repeat(50_000)}${mark}` }),
  'a Map': mark => new Map(range(5000, key => [key, key === 4000 ? mark : 0])),
  'a wide shared graph': mark => [
    range(6, String).reduce(inner => Array(1000).fill(inner), 0),
    mark,
  ],
  'a huge sparse array': mark => Object.assign([], range(600, String), { 4000000000: mark }),
  'equal Sets in another order': mark => {
    const members = range(600, id => ({ id }));
    return [new Set(mark === 'left' ? members : members.reverse()), mark];
  },
};

for (const [title, make] of Object.entries(haystacks)) {
  test(`what is cut still shows the difference: ${title}`, async () => {
    const { actual, expected } = await printed(make('left'), make('right'));
    assert.match(actual, /left/);
    assert.match(expected, /right/);
    assert.match(actual, /…/);
    assert.ok(actual.length < 25_000);
  });
}

test('a cut never splits a surrogate pair', async () => {
  for (const lead of ['', 'a']) {
    const text = lead + '😀'.repeat(20_000);
    const { message } = await errorOf(() => expect().fail(text));
    const { actual } = await printed(`${text}${lead}x${text}`, `${text}${lead}y${text}`);
    assert.ok(message.isWellFormed());
    assert.match(message, /more characters\)$/);
    assert.doesNotMatch(actual, /\\ud/);
  }
});

test('JSON values that differ are printed differently', async () => {
  const property = fc.asyncProperty(fc.jsonValue(), fc.jsonValue(), async (a, b) => {
    const padding = range(600, String);
    const error = await errorOf(() => expect([...padding, a]).deepEqual([...padding, b]));
    if (error) assert.notEqual(error.actual, error.expected);
    else assert.deepEqual(a, b);
  });
  await fc.assert(property, { seed: 3, numRuns: 200 });
});

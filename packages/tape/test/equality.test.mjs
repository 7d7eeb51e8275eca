import assert from 'node:assert/strict';
import { test } from 'node:test';
import ours from '@gunner/tape';
import fc from 'fast-check';
import tape from 'tape';

/** Whether each pair is strictly and loosely deep-equal, by one implementation. */
function verdicts(implementation, pairs) {
  const harness = implementation.createHarness();
  const found = [];
  harness('pairs', t => {
    for (const [a, b] of pairs) {
      t.deepEqual(a, b);
      t.deepLooseEqual(a, b);
    }
    t.end();
  });
  return new Promise(resolve => {
    harness
      .createStream({ objectMode: true })
      .on('data', row => row.type === 'assert' && found.push(row.ok))
      .on('end', () => resolve(found));
  });
}

async function assertAgreement(pairs) {
  const [found, wanted] = [await verdicts(ours, pairs), await verdicts(tape, pairs)];
  assert.equal(found.length, pairs.length * 2);
  assert.ok(wanted.includes(true) && wanted.includes(false));
  const disputed = pairs.filter((_, n) => [2 * n, 2 * n + 1].some(i => found[i] !== wanted[i]));
  assert.deepEqual(disputed.slice(0, 3), []);
}

class Point {}
const symbol = Symbol('shared');
const extra = value => Object.assign(value, { extra: 1 });
const cycle = value => Object.assign(value, { self: value });
function argumentsOf() {
  // biome-ignore lint/complexity/noArguments: the value under test
  return arguments;
}

const families = () => [
  [0, -0, '', '0', false, null, undefined, Number.NaN, 0n, [], Object(0), symbol],
  [Object(1), Object(2), Object('a'), Object('b'), Object(true), Object(symbol), {}],
  [
    {},
    Object.create(null),
    Object.create({ a: 1 }),
    new Point(),
    { [symbol]: 1 },
    { a: undefined },
  ],
  [[], Array(2), [undefined], extra([]), argumentsOf(), argumentsOf(undefined), { 0: undefined }],
  [new Date(1), new Date(2), new Date(Number.NaN), extra(new Date(1)), /a/, /a/g, extra(/a/)],
  [
    new Error('a'),
    new Error('b'),
    new TypeError('a'),
    new Error('a', { cause: 1 }),
    extra(new Error('a')),
  ],
  [Buffer.from([1]), Uint8Array.of(1), Int8Array.of(1), extra(Uint8Array.of(1)), Uint8Array.of(2)],
  [Float64Array.of(0), Float64Array.of(-0), Float64Array.of(Number.NaN), Float64Array.of()],
  [Uint8Array.of(1).buffer, Uint8Array.of(2).buffer, new DataView(new ArrayBuffer(1))],
  [
    new Set([1]),
    new Set(['1']),
    new Set([{ a: 1 }]),
    new Set([{ a: '1' }]),
    new Set([null]),
    new Set([undefined]),
  ],
  [
    [1, 1],
    ['1', 1],
    [1, '1'],
    [{}, 1],
    [{}, '1'],
  ].map(entry => new Map([entry])),
  [new WeakMap(), new WeakSet(), Promise.resolve(), () => {}, cycle({}), { self: {} }],
];

test('deep equality agrees with tape on each kind of value', async () => {
  const others = families();
  await assertAgreement(
    families().flatMap((family, index) => family.flatMap(a => others[index].map(b => [a, b]))),
  );
});

test('deep equality agrees with tape on random values that are nearly the same', async () => {
  const leaf = fc.constantFrom(0, 1, '1', true, null, undefined, 'a');
  const twins = fc.letrec(tie => ({
    pair: fc.oneof(
      { maxDepth: 3 },
      { weight: 4, arbitrary: leaf.map(value => [value, value]) },
      { weight: 1, arbitrary: fc.tuple(leaf, leaf) },
      { weight: 6, arbitrary: tie('container') },
    ),
    container: fc
      .tuple(
        fc.constantFrom(
          items => items,
          items => ({ ...items }),
          items => new Set(items),
          items => new Map(items.entries()),
        ),
        fc.array(tie('pair'), { maxLength: 3 }),
      )
      .map(([make, pairs]) => [0, 1].map(side => make(pairs.map(pair => pair[side])))),
  })).container;
  await assertAgreement(fc.sample(twins, { seed: 4, numRuns: 150 }));
});

import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect, isDeepStrictEqual } from 'node:util';
import { expect } from '@gunner/core';
import fc from 'fast-check';
import { buildValue } from './fixtures/deep-equal-values.mjs';

const modern = Number.parseInt(process.versions.node, 10) >= 24;
const numRuns = Number(process.env.PROPERTY_RUNS ?? 4000);

const holds = expectation =>
  expectation.then(
    () => true,
    error => {
      assert.match(error.message, /^Expected /);
      return false;
    },
  );

async function agree(a, b) {
  const verdict = isDeepStrictEqual(a, b);
  if ((await holds(expect([a]).deepEqual([b]))) !== verdict) {
    assert.fail(`Node says ${verdict} for ${inspect([a, b], { depth: 6, showHidden: true })}`);
  }
  return verdict;
}

test('values of every kind, their copies and their near misses', async () => {
  const verdicts = { true: 0, false: 0 };
  const choice = fc.noBias(fc.nat(9999));
  const choices = fc.array(choice, { minLength: 80, maxLength: 80 });
  const property = fc.asyncProperty(choices, fc.nat(15), choice, async (list, at, other) => {
    const value = buildValue(list, { modern });
    verdicts[await agree(value, buildValue(list, { modern, reversed: true }))]++;
    verdicts[await agree(value, buildValue(list.with(at, other), { modern }))]++;
  });
  await fc.assert(property, { seed: 24, numRuns, endOnFailure: true });
  assert.ok(verdicts.true > numRuns / 2 && verdicts.false > numRuns / 5, inspect(verdicts));
});

test("fast-check's own values", async () => {
  const anything = fc.anything({
    withBigInt: true,
    withBoxedValues: true,
    withDate: modern,
    withMap: true,
    withNullPrototype: true,
    withSet: true,
    withSparseArray: true,
    withTypedArray: true,
  });
  const property = fc.asyncProperty(fc.clone(anything, 2), anything, async ([a, copy], b) => {
    await agree(a, copy);
    await agree(a, b);
  });
  await fc.assert(property, { seed: 24, numRuns: 500 });
});

test('graphs with cycles equal their copies, and no copy with another label', async () => {
  const nodes = fc.array(fc.array(fc.nat(5), { maxLength: 3 }), { minLength: 6, maxLength: 6 });
  const graph = (edges, Holder, odd) => {
    const made = edges.map((_, id) => ({ label: id === odd ? 'odd' : id }));
    for (const [id, node] of made.entries()) node.next = new Holder(edges[id].map(to => made[to]));
    return made;
  };
  const holders = fc.constantFrom(Set, Object);
  const property = fc.asyncProperty(nodes, holders, fc.nat(5), async (edges, Holder, odd) => {
    assert.equal(await agree(graph(edges, Holder), graph(edges, Holder)), true);
    await agree(graph(edges, Holder)[0], graph(edges, Holder, odd)[0]);
  });
  await fc.assert(property, { seed: 24, numRuns: 300 });
});

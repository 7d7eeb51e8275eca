import assert from 'node:assert/strict';
import { mock, test } from 'node:test';
import { expect, provideSnapshots } from '@gunner/core';

const calledWith = (...calls) => Object.assign(function send() {}, { mock: { calls } });
const says = (expectation, message) => assert.rejects(expectation, { message });

test('calledTimes counts calls', async () => {
  await expect(calledWith([], [])).calledTimes(2);
  await expect(calledWith()).notCalledTimes(1);
  await says(expect(calledWith()).calledTimes(1), /to be called 1 time, but it was never called/);
  await says(expect(calledWith([])).notCalledTimes(1), /not to be called 1 time$/);
});

test('calledWith needs one call with exactly these arguments', async () => {
  const send = calledWith(['a', { n: 1 }], [], ['b', { n: 2 }]);
  await expect(send).calledWith('a', { n: 1 });
  await expect(send).calledWith();
  await expect(send).notCalledWith('a');
  await expect(send).notCalledWith(undefined);
  await says(expect(send).notCalledWith(), /not to be called with \(\)/);
  await assert.rejects(expect(send).calledWith('a', { n: 3 }), {
    message: /but it was called 3 times, most nearly with \('a', \{ n: 1 \}\)/,
    actual: ['a', { n: 1 }],
    expected: ['a', { n: 3 }],
  });
});

test("the call matchers read node:test's mocks too", async () => {
  const send = mock.fn();
  send(1);
  await expect(send).calledWith(1);
});

test('what is no mock, or no count, fails the negation too', async () => {
  await says(expect(() => {}).notCalledWith(1), /needs a mock function/);
  await says(expect(undefined).notCalledTimes(1), /needs a mock function/);
  for (const times of ['1', -1, 0.5, undefined]) {
    await says(expect(calledWith()).notCalledTimes(times), /needs a whole number/);
  }
});

test('snapshot matchers come from their provider, which is not loaded until one is used', async () => {
  await says(expect(1).matchesSnapshot(), /Import expect from 'gunner'/);
  const calls = [];
  const load = mock.fn(() => call => {
    calls.push(call);
    return value => (value === 1 ? undefined : { message: 'differs', actual: value, expected: 1 });
  });
  provideSnapshots(load);
  await expect(1).equal(1);
  assert.equal(load.mock.callCount(), 0);

  const pending = expect(Promise.resolve(1)).matchesSnapshot('name');
  assert.deepEqual([calls[0].inline, calls[0].argument], [false, 'name']);
  assert.match(calls[0].site.stack.split('\n')[1], /expect-calls-and-snapshots/);
  await pending;
  await assert.rejects(expect(2).matchesInlineSnapshot(), { message: 'differs', actual: 2 });
  assert.equal(calls[1].inline, true);
  await says(expect(1).matchesSnapshot({}), /needs a string as the name/);
});

test('a project keeps its own matchers of these names', async () => {
  expect.extend({
    calledWith: value => value === 'own',
    matchesSnapshot: value => value === 'own',
  });
  await expect('own').calledWith();
  await expect('other').notMatchesSnapshot();
});

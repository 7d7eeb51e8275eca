import assert from 'node:assert/strict';
import { test } from 'node:test';
import { inspect } from 'node:util';
import { expect } from '@gunner/core';

const errorOf = expectation => expectation.then(assert.fail, error => error);

test('a failure carries the live values', async () => {
  const [actual, expected] = [{ a: 1 }, { a: 2 }];
  const error = await errorOf(expect(actual).deepEqual(expected));
  assert.ok(error instanceof Error);
  assert.equal(error.message, 'Expected { a: 1 } to deeply equal { a: 2 }');
  assert.equal(error.actual, actual);
  assert.equal(error.expected, expected);
});

test("the stack starts at the caller's line, for a promise too", async () => {
  const line = stack => /expect-messages\.test\.mjs:\d+/.exec(stack.split('\n')[1])[0];
  for (const value of [1, new Promise(resolve => setTimeout(resolve, 1, 1))]) {
    const [here, failing] = [new Error(), expect(value).equal(2)];
    assert.equal(line((await errorOf(failing)).stack), line(here.stack));
  }
});

test('messages say what is wrong', async () => {
  const says = (expectation, message) => assert.rejects(expectation, { message });
  await says(expect('1').equal(1), "Expected '1' to equal 1");
  await says(expect(1).notEqual(1), 'Expected 1 not to equal 1');
  await says(expect([]).equal([]), /use deepEqual/);
  await says(expect([1]).hasLength(2), 'Expected [1] to have length 2, but it has 1');
  await says(expect('2').notGte(1), "notGte needs a number or a BigInt, but got '2'");
  await says(expect().fail('not yet'), 'not yet');
  await says(expect(Promise.reject(new Error('no'))).done(), 'The promise rejected with Error: no');
});

test("a subset's diff leaves out the other properties", async () => {
  const { actual } = await errorOf(expect({ a: 1, b: 2 }).contains({ a: 2 }));
  assert.deepEqual(actual, { a: 1 });
});

test('messages stay short', async () => {
  const huge = 'x'.repeat(5_000_000);
  for (const make of [
    () => expect({ [huge]: huge }).equal(Array(100_000).fill(huge)),
    () => expect().fail(huge),
    () => expect(Promise.reject(new Error(huge))).done(),
  ]) {
    assert.ok((await errorOf(make())).message.length < 2100);
  }
});

test('a matcher that does not exist is named, with the nearest that does', () => {
  const advice = {
    toBe: '.equal()',
    deepEqaul: '.deepEqual()',
    toBeGreaterThan: '.greaterThan()',
    toThrow: '.throws()',
    not: '.notEqual()',
    to: 'directly',
    zzz: 'hasPair',
  };
  for (const [name, text] of Object.entries(advice)) {
    assert.throws(
      () => expect(1)[name],
      ({ constructor: type, message }) =>
        type === TypeError && message.includes(`.${name} is not`) && message.includes(text),
    );
  }
});

test('an expectation can be inspected and awaited', async () => {
  const subject = expect(1);
  assert.equal(await subject, subject);
  assert.equal(JSON.stringify(subject), '{}');
  assert.match(inspect(subject, { showHidden: true }), /\{/);
  assert.equal(String(subject), '[object Object]');
});

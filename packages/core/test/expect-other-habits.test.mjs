import assert from 'node:assert/strict';
import { test } from 'node:test';
import { expect } from '@gunner/core';

test('match refuses a string against a regular expression, either way round', async () => {
  const refusal = { code: 'GUNNER_MISUSE', message: /use matchesPattern or notMatchesPattern/ };
  const text = 'password=hunter2';
  for (const name of ['match', 'notMatch']) {
    for (const value of [text, new String(text), Promise.resolve(text)]) {
      await assert.rejects(expect(value)[name](/password/), refusal);
    }
    for (const place of [a => ({ id: 1, a: [a] }), a => new Map([[1, a]]), a => new Set([a])]) {
      await assert.rejects(expect(place(text))[name](place(/password/)), refusal);
    }
    await assert.rejects(expect(/password/)[name](text), refusal);
  }
  await expect(/a/).match(/a/);
  await expect('a').notMatch('b');
});

test('a hint says how our nearest matcher differs', () => {
  const hints = {
    not: /\.notDeepEqual\(\) compares content, \.notEqual\(\) compares with ===/,
    toBeCloseTo: /\.closeTo\(\)\? .*tolerance, not a number of digits/,
    toMatchObject: /\.contains\(\)\? .*nested objects whole/,
    toHaveProperty: /\.hasProp\(\)\? .*not a path/,
    toBeTruthy: /\.isTrue\(\)\? .*exactly true/,
    toBeFalsy: /\.isFalse\(\)\? .*exactly false/,
    notOk: /\.notIsTrue\(\)\? .*exactly true/,
    toEqual: /\.deepEqual\(\)\? .*undefined/,
    toBe: /\.equal\(\)\? .*NaN/,
    toMatch: /\.matchesPattern\(\)\? .*substring/,
    notMatches: /\.notMatchesPattern\(\)\?/,
    mach: /\.match\(\)\? It means deep equality/,
    exist: /\.exists\(\)\? It holds for null too/,
    toBeCalled: /\.notCalledTimes\(\)\? Give it 0/,
    toHaveBeenLastCalledWith: /\.calledWith\(\)\? It looks at every call/,
    notMatchesSnapshot: /\.matchesSnapshot\(\) has no negation/,
    toHaveLength: /\.hasLength\(\)\?$/,
  };
  for (const [name, message] of Object.entries(hints)) {
    assert.throws(() => expect(1)[name], { message }, name);
  }
});

import assert from 'node:assert/strict';
import { Gunner } from '@gunner/core';

/** Runs the tests inside this process, and gives the status and first error message of each. */
export async function outcomesOf(gunner, options) {
  const tests = await gunner.run({ ...options, standalone: false, reporter: [] });
  return tests.map(({ status, errors }) => ({ status, message: errors[0]?.message }));
}

/** Makes a body for node:test that runs `body` as a Gunner test, which must pass. */
export const inGunner = body => async () =>
  assert.deepEqual(await outcomesOf(new Gunner().test('test', body)), [
    { status: 'pass', message: undefined },
  ]);

import assert from 'node:assert';
import type { TestOptions } from '../context/options';

type Expectation = TestOptions['expectFailure'];

/** What the error must match, if the option says. An object of `label` and `match` alone holds it. */
function matcherOf(expectation: Expectation): object | undefined {
  if (typeof expectation !== 'object' && typeof expectation !== 'function') return undefined;
  const keys = expectation.constructor === Object ? Object.keys(expectation) : [];
  const isWrapper = keys.length > 0 && keys.every(key => key === 'label' || key === 'match');
  return isWrapper ? Reflect.get(expectation, 'match') : expectation;
}

/** Resolves if `work` rejects in the expected way or has skipped itself, and rejects otherwise. */
export async function expectToFail(
  work: Promise<void>,
  expectation: Expectation,
  isSkipped: () => boolean,
): Promise<void> {
  try {
    await work;
  } catch (error) {
    const matcher = matcherOf(expectation);
    if (matcher) await assert.rejects(Promise.reject(error), matcher);
    return;
  }
  if (isSkipped()) return;
  throw Object.assign(new Error('test was expected to fail but passed'), {
    code: 'GUNNER_UNEXPECTED_PASS',
  });
}

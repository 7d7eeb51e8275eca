import { currentScope } from '../engine/current';
import { PASSED } from '../engine/scope';
import { isThenable } from './check';
import { callSite, failureOfMatcher, Misuse, toError } from './failure';
import { NativePromise, watch } from './watched';

type Member = PromiseLike<unknown>;

const hasPassed = (member: unknown): boolean =>
  member === PASSED || (Array.isArray(member) && member.every(hasPassed));

/** Joins expectations, or one array of them, into one that fails with the first that fails. */
export function expectMany(
  ...expectations: readonly (Member | readonly Member[])[]
): Promise<void> {
  if (expectations.every(hasPassed)) return PASSED;
  const site = callSite(expectMany);
  const refuse = (member: unknown): Member => {
    const misuse = new Misuse('expectations or other promises', member);
    return NativePromise.reject(toError(failureOfMatcher('expectMany', misuse), site));
  };
  const members = expectations.flat().map(member => (isThenable(member) ? member : refuse(member)));
  const all = NativePromise.all(members).then(() => undefined);
  return watch(all, currentScope());
}

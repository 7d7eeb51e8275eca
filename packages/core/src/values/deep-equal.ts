import { compareGraphs } from './equal-graphs';
import { comparePlain } from './equal-plain';
import { isObject } from './kind';

/** Whether two values are equal as Node's `util.isDeepStrictEqual` sees it, at any depth. */
export function deepEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (!isObject(a) || !isObject(b)) return false;
  return comparePlain(a, b) ?? compareGraphs(a, b);
}

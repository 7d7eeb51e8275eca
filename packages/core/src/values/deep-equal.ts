import { compareGraphs } from './equal-graphs';
import { comparePlain } from './equal-plain';
import { isObject } from './kind';
import { isPattern } from './pattern';

/**
 * Whether two values are equal as Node's `util.isDeepStrictEqual` sees it, at any depth.
 * A pattern in `b` equals whatever fits it.
 */
export function deepEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (isPattern(b)) return b.fits(a);
  if (!isObject(a) || !isObject(b)) return false;
  return comparePlain(a, b) ?? compareGraphs(a, b);
}

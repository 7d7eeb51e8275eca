import { ownKeys } from '../values/keys';
import { isMap, isObject, isSet, kindOf, read, unbox } from '../values/kind';
import { PairSet } from '../values/pair-set';
import { ask } from './check';
import { WrongArgument } from './failure';
import { sameContent } from './value-matchers';

type Pair = readonly [value: unknown, expected: unknown];

/** Getters can make up levels without end. */
const MOST_OBJECTS = 100_000;

const isText = (value: unknown): boolean =>
  typeof (isObject(value) && kindOf(value) === 'boxed' ? unbox(value) : value) === 'string';

const isExpression = (value: unknown): boolean => isObject(value) && kindOf(value) === 'regexp';

/** The parts of two objects that a deep comparison would hold against each other. */
function facingParts(a: object, b: object): Pair[] {
  if (ArrayBuffer.isView(b)) return [];
  const kind = kindOf(b);
  if (kind === 'map' && isMap(a) && isMap(b))
    return [...b].map(([key, each]) => [a.get(key), each]);
  if (kind === 'set' && isSet(a) && isSet(b)) {
    return [[[...a].find(each => isText(each) && !b.has(each)), [...b].find(isExpression)]];
  }
  return ownKeys(b).map(key => [read(a, key), read(b, key)]);
}

/** The first place, at any depth, where a string faces a regular expression. */
function textFacingExpression(value: unknown, expected: unknown): Pair | undefined {
  const pairs: Pair[] = [[value, expected]];
  const seen = new PairSet();
  let objects = 0;
  for (const pair of pairs) {
    const [a, b] = pair;
    if ((isText(a) && isExpression(b)) || (isText(b) && isExpression(a))) return pair;
    if (!isObject(a) || !isObject(b) || a === b || seen.has(a, b)) continue;
    if (++objects > MOST_OBJECTS) break;
    seen.add(a, b);
    for (const part of facingParts(a, b)) pairs.push(part);
  }
  return undefined;
}

const WANTED =
  'a value to compare deeply (use matchesPattern or notMatchesPattern to try a regular ' +
  'expression on a string, or expect.matching inside an object)';

/** Elsewhere `match` tries a regular expression. Here its negation would hold for every string. */
export const match = ask({
  ...sameContent,
  holds(value, args) {
    if (sameContent.holds(value, args)) return true;
    const refused = textFacingExpression(value, args[0]);
    if (refused) throw new WrongArgument(WANTED, refused[1]);
    return false;
  },
});

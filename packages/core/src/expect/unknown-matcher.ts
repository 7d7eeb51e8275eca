import { clip } from '../values/clip';
import { nearest } from '../values/nearest';
import { negationOf } from './built-in';

/** Names from other libraries that are too far from ours to be found by spelling. */
const FOREIGN: Readonly<Record<string, string>> = {
  eql: 'deepEqual',
  includes: 'contains',
  resolves: 'resolvesTo',
  strictEqual: 'equal',
  toBe: 'equal',
  toBeDefined: 'exists',
  toBeFalsy: 'isFalse',
  toBeInstanceOf: 'isType',
  toBeNull: 'equal',
  toBeTruthy: 'isTrue',
  toBeUndefined: 'notExists',
  toEqual: 'deepEqual',
  toHaveLength: 'hasLength',
  toHaveProperty: 'hasProp',
  toMatch: 'matchesPattern',
  toMatchObject: 'contains',
  toStrictEqual: 'deepEqual',
};

/** What `await`, `JSON.stringify` and inspectors look for on any object. */
const PROBED = ['then', 'toJSON', 'inspect', 'href', 'nodeType', 'asymmetricMatch', '$$typeof'];

export const isProbe = (name: string): boolean => name in Object.prototype || PROBED.includes(name);

function advice(name: string, known: readonly string[]): string {
  if (name === 'not') return `Each matcher has a negation, such as .${negationOf('equal')}().`;
  if (name === 'to') return 'Call the matcher directly, as in expect(value).equal(1).';
  const guess = Object.hasOwn(FOREIGN, name)
    ? FOREIGN[name]
    : nearest(name.replace(/^to(Be)?(?=[A-Z])/, ''), known);
  if (guess) return `Did you mean .${guess}()?`;
  return `The matchers are ${known.filter(each => !/^not[A-Z]/.test(each)).join(', ')}.`;
}

export const unknownMatcher = (name: string, known: readonly string[]): string =>
  `expect(…).${clip(name, 100)} is not a matcher. ${advice(name, known)}`;

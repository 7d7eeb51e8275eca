import { clip } from '../values/clip';
import { nearest } from '../values/nearest';

/** Our nearest matcher, and how it differs from the one that was asked for. */
type Counterpart = readonly [matcher: string, difference?: string];

const LOOSE = 'It is stricter: classes and properties that are undefined count.';
const TRUTHY = 'It holds for exactly true, so give it Boolean(value).';
const FALSY = 'It holds for exactly false, so give it Boolean(value).';
const SAME = 'It compares with ===, so for NaN and -0 use .deepEqual().';
const PATH =
  "It takes one key of the value's own, not a path. To check the value too, use .hasPair().";
const TEXT = 'It takes a regular expression. For a substring, use .contains().';
const SUBSET = 'It compares nested objects whole, so wrap each in expect.containing().';
const ITEM = 'It compares the items of a list deeply, not with ===.';
const ANY_CALL = 'It looks at every call. For one of them, check fn.mock.calls with .deepEqual().';
const RESULTS: Counterpart = [
  'deepEqual',
  'Give it fn.mock.results, which has what each call returned.',
];

/** Names from other libraries that cannot be found by spelling, or that mean something else here. */
const FOREIGN: Readonly<Record<string, Counterpart>> = {
  above: ['greaterThan'],
  approximately: ['closeTo'],
  below: ['lessThan'],
  deepStrictEqual: ['deepEqual'],
  eql: ['deepEqual'],
  exist: ['exists', 'It holds for null too.'],
  falsy: ['isFalse', FALSY],
  include: ['contains', ITEM],
  includes: ['contains', ITEM],
  isFalsy: ['isFalse', FALSY],
  isTruthy: ['isTrue', TRUTHY],
  matches: ['matchesPattern', TEXT],
  ok: ['isTrue', TRUTHY],
  property: ['hasProp', PATH],
  resolves: ['resolvesTo', 'It takes the result itself. Other matchers await a promise too.'],
  strictEqual: ['equal', SAME],
  toBe: ['equal', SAME],
  toBeCloseTo: ['closeTo', 'It takes a tolerance, not a number of digits: 2 digits are 0.005.'],
  toBeDefined: ['exists'],
  toBeFalsy: ['isFalse', FALSY],
  toBeInstanceOf: ['isType'],
  toBeNaN: ['deepEqual', 'Give it NaN.'],
  toBeNull: ['equal', 'Give it null.'],
  toBeTruthy: ['isTrue', TRUTHY],
  toBeTypeOf: ['isType', "For it, null is no 'object'."],
  toBeUndefined: ['notExists'],
  toContain: ['contains', ITEM],
  toContainEqual: ['contains', LOOSE],
  toEqual: ['deepEqual', LOOSE],
  toHaveBeenCalled: ['notCalledTimes', 'Give it 0.'],
  toHaveBeenCalledOnce: ['calledTimes', 'Give it 1.'],
  toHaveBeenCalledTimes: ['calledTimes'],
  toHaveBeenCalledWith: ['calledWith', LOOSE],
  toHaveBeenLastCalledWith: ['calledWith', ANY_CALL],
  toHaveBeenNthCalledWith: ['calledWith', ANY_CALL],
  toHaveLength: ['hasLength'],
  toHaveProperty: ['hasProp', PATH],
  toHaveReturned: RESULTS,
  toHaveReturnedWith: RESULTS,
  toMatch: ['matchesPattern', TEXT],
  toMatchInlineSnapshot: ['matchesInlineSnapshot'],
  toMatchObject: ['contains', SUBSET],
  toMatchSnapshot: ['matchesSnapshot'],
  toStrictEqual: ['deepEqual'],
  toThrowError: ['throws'],
  truthy: ['isTrue', TRUTHY],
};

/** What to know of a matcher that was found by spelling, where its name suggests something else. */
const CAUTIONS: Readonly<Record<string, string>> = {
  closeTo: 'Its second argument is a tolerance, not a number of digits.',
  hasProp: PATH,
  match: 'It means deep equality. For a regular expression, use .matchesPattern().',
};

const NEGATIONS =
  'Each matcher has a negation: .notDeepEqual() compares content, .notEqual() compares with ===, ' +
  'and .notMatchesPattern() takes a regular expression. Leave .not out to be told the nearest matcher.';

/** What `await`, `JSON.stringify` and inspectors look for on any object. */
const PROBED = ['then', 'toJSON', 'inspect', 'href', 'nodeType', 'asymmetricMatch', '$$typeof'];

export const isProbe = (name: string): boolean => name in Object.prototype || PROBED.includes(name);

const isNegation = (name: string): boolean => /^not[A-Z]/.test(name);

/** `equal` for `notEqual`, and the other way round. */
const opposite = (name: string): string =>
  isNegation(name)
    ? name.charAt(3).toLowerCase() + name.slice(4)
    : `not${name.charAt(0).toUpperCase()}${name.slice(1)}`;

/** A negated name is looked up without its `not`, so that spelling cannot lose the negation. */
function counterpartOf(name: string, known: readonly string[]): Counterpart | undefined {
  if (isNegation(name)) {
    const found = counterpartOf(opposite(name), known);
    return found && [opposite(found[0]), found[1] ?? ''];
  }
  const full = name.replace(/^toBeCalled/, 'toHaveBeenCalled');
  if (Object.hasOwn(FOREIGN, full)) return FOREIGN[full];
  const guess = nearest(name.replace(/^to(Be)?(?=[A-Z])/, ''), known);
  return guess === undefined ? undefined : [guess, CAUTIONS[guess] ?? ''];
}

function advice(name: string, known: readonly string[]): string {
  if (name === 'not') return NEGATIONS;
  if (name === 'to') {
    return 'Call the matcher directly: .equal() compares with ===, and .deepEqual() compares content.';
  }
  const [matcher, difference] = counterpartOf(name, known) ?? [];
  if (!matcher) return `The matchers are ${known.filter(each => !isNegation(each)).join(', ')}.`;
  if (!known.includes(matcher)) return `.${opposite(matcher)}() has no negation.`;
  return `Did you mean .${matcher}()?${difference ? ` ${difference}` : ''}`;
}

export const unknownMatcher = (name: string, known: readonly string[]): string =>
  `expect(…).${clip(name, 100)} is not a matcher. ${advice(name, known)}`;

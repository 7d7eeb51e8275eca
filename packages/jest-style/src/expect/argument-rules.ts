import { isRecord } from '../file/values';

/** Says what a matcher needs, if it was given something else. */
type Objection = (subject: unknown, argument: unknown) => string | false;

const countFrom =
  (least: number): Objection =>
  (_subject, count) =>
    !(Number.isSafeInteger(count) && Number(count) >= least) && `a whole number from ${least} up`;

const forAll = (names: string, objection: Objection): Record<string, Objection> =>
  Object.fromEntries(names.split(/\s+/).map(name => [name, objection]));

/** Jest refuses these arguments, with `.not` too, where chai ignores them or finds a meaning for them. */
export const ARGUMENT_RULES: Record<string, Objection> = {
  ...forAll(
    `toBeDefined toBeUndefined toBeNull toBeNaN toBeTruthy toBeFalsy
     toHaveBeenCalled toBeCalled toHaveReturned toReturn`,
    (_subject, argument) => argument !== undefined && 'no argument',
  ),
  ...forAll(
    'toHaveBeenCalledTimes toBeCalledTimes toHaveReturnedTimes toReturnTimes',
    countFrom(0),
  ),
  ...forAll('toHaveBeenNthCalledWith nthCalledWith toHaveNthReturnedWith', countFrom(1)),
  toHaveLength: (subject, length) =>
    typeof Object(subject).length === 'number'
      ? countFrom(0)(subject, length)
      : 'a value that has a length',
  toMatch: (_subject, pattern) =>
    typeof pattern !== 'string' &&
    typeof Object(pattern).test !== 'function' &&
    'a string or a regular expression',
  toContain: (subject, item) =>
    typeof subject === 'string' && typeof item !== 'string' && 'a string to look for in a string',
  toMatchObject: (subject, part) => !(isRecord(subject) && isRecord(part)) && 'two objects',
  toBeCloseTo: (subject, number) =>
    (typeof subject !== 'number' || typeof number !== 'number') && 'two numbers',
};

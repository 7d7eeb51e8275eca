import { deepEqual } from '../values/deep-equal';
import { isObject } from '../values/kind';
import { isPattern } from '../values/pattern';
import { printInline } from '../values/print';
import { ask, awaited, type Check, type Question, withFirst } from './check';
import { WrongArgument } from './failure';

export const TYPE_NAMES: readonly unknown[] = [
  'array',
  'bigint',
  'boolean',
  'function',
  'null',
  'number',
  'object',
  'string',
  'symbol',
  'undefined',
];

const alwaysFails = (message: unknown) => ({
  message: typeof message === 'string' && message ? message : 'Failed on purpose',
});

export const done = awaited((_, __, negated) => (negated ? alwaysFails('') : undefined));

export const fail = awaited((_, [message], negated) =>
  negated ? undefined : alwaysFails(message),
);

export const equal = ask({
  holds(value, [expected]) {
    if (isPattern(expected) && value !== expected) {
      throw new WrongArgument(
        'a value to compare with === (use deepEqual for a pattern)',
        expected,
      );
    }
    return value === expected;
  },
  claim: ([expected]) => `equal ${printInline(expected)}`,
  compared: withFirst,
  hint: (value, [expected]) =>
    deepEqual(value, expected) ? '. They are alike but not ===; use deepEqual for that' : '',
});

export const sameContent: Question = {
  holds: (value, args) => deepEqual(value, args[0]),
  claim: ([expected]) => `deeply equal ${printInline(expected)}`,
  compared: withFirst,
};

const is = (claim: string, holds: (value: unknown) => boolean): Check =>
  ask({ holds, claim: () => claim });

const isExactly = (expected: boolean): Check =>
  ask({
    holds: value => value === expected,
    claim: () => `be ${expected}`,
    compared: actual => ({ actual, expected }),
  });

export const isTrue = isExactly(true);
export const isFalse = isExactly(false);
export const exists = is('exist', value => value !== undefined);
export const isArray = is('be an array', Array.isArray);
export const isRecord = is('be an object', value => isObject(value) && !Array.isArray(value));

export function hasType(value: unknown, type: unknown): boolean {
  if (typeof type === 'function') return Object(value) instanceof type && value != null;
  if (type === 'array') return Array.isArray(value);
  return (value === null ? 'null' : typeof value) === type;
}

export const isType = ask({
  holds(value, [type]) {
    if (typeof type !== 'function' && !TYPE_NAMES.includes(type)) {
      throw new WrongArgument(`a class or one of ${TYPE_NAMES.join(', ')}`, type);
    }
    return hasType(value, type);
  },
  claim: ([type]) => `be of type ${printInline(type)}`,
});

import type { Assertions } from './assertions';

/** The other names of each assertion. */
export const ALIASES = {
  ok: ['true', 'assert'],
  notOk: ['false', 'notok'],
  error: ['ifError', 'ifErr', 'iferror'],
  equal: ['equals', 'isEqual', 'strictEqual', 'strictEquals', 'is'],
  notEqual: [
    'notEquals',
    'isNotEqual',
    'doesNotEqual',
    'isInequal',
    'notStrictEqual',
    'notStrictEquals',
    'isNot',
    'not',
  ],
  looseEqual: ['looseEquals'],
  notLooseEqual: ['notLooseEquals'],
  deepEqual: ['deepEquals', 'isEquivalent', 'same'],
  notDeepEqual: [
    'notDeepEquals',
    'notEquivalent',
    'notDeeply',
    'notSame',
    'isNotDeepEqual',
    'isNotDeeply',
    'isNotEquivalent',
    'isInequivalent',
  ],
} as const;

/** The assertions under their other names. */
export type Aliases = {
  -readonly [Main in keyof typeof ALIASES as (typeof ALIASES)[Main][number]]: Assertions[Main];
};

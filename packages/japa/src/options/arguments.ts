/** What a value must be, in words and as a test. */
export type Rule = readonly [expected: string, holds: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === 'string';
const isFunction = (value: unknown): boolean => typeof value === 'function';
const listOf = (holds: Rule[1], value: unknown): boolean =>
  Array.isArray(value) && value.every(holds);

export const rules = {
  text: ['a string', isText],
  // Japa takes any truthy value, and suites pass strings such as `process.env.CI`.
  flag: ['true or false', value => typeof value !== 'object' && !isFunction(value)],
  function: ['a function', isFunction],
  object: ['an object', value => typeof value === 'object' && !!value && !Array.isArray(value)],
  count: ['a whole number, 0 or more', value => Number.isInteger(value) && Number(value) >= 0],
  time: [
    'a number of milliseconds, or 0 for none',
    value => typeof value === 'number' && value >= 0,
  ],
  pattern: ['a string or a regular expression', value => isText(value) || value instanceof RegExp],
  globs: ['a glob or an array of globs', value => isText(value) || listOf(isText, value)],
  hooks: ['an array of functions', value => listOf(isFunction, value)],
  reporters: [
    'a reporter, such as junit(), or an array of them',
    value => isFunction(value) || listOf(isFunction, value),
  ],
} as const satisfies Record<string, Rule>;

/** Throws unless `value`, which `call` was given as `what`, keeps the rule. */
export function check(call: string, what: string, value: unknown, rule: Rule): void {
  if (rule[1](value)) return;
  const { inspect } = process.getBuiltinModule('node:util');
  const given = inspect(value, { depth: 0, maxStringLength: 60, maxArrayLength: 5 });
  throw new TypeError(`${call}(): ${what} must be ${rule[0]}, not ${given}.`);
}

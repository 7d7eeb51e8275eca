import { nearest } from '../values/nearest';
import { printInline } from '../values/print';

/** What a value must be, in words and as a test. */
export type Rule = readonly [expected: string, holds: (value: unknown) => boolean];

const isText = (value: unknown): boolean => typeof value === 'string';
const isFlag = (value: unknown): boolean => typeof value === 'boolean';
const isCount = (value: unknown): boolean => Number.isInteger(value) && Number(value) >= 0;
const isTextList = (value: unknown): boolean => Array.isArray(value) && value.every(isText);
const isFunction = (value: unknown): boolean => typeof value === 'function';

export const rules = {
  text: ['a string', isText],
  flag: ['true or false', isFlag],
  count: ['a whole number, 0 or more', isCount],
  concurrency: [
    'a whole number, 1 or more, or Infinity',
    value => value === Number.POSITIVE_INFINITY || (isCount(value) && value !== 0),
  ],
  promise: ['a promise', value => isFunction(Object(value).then)],
  function: ['a function', isFunction],
  object: ['an object', value => typeof value === 'object' && value !== null],
  time: [
    'a number of milliseconds, or 0 for none',
    value => typeof value === 'number' && value >= 0,
  ],
  reason: ['true, false or a reason', value => isFlag(value) || isText(value)],
  tags: ['an array of strings', isTextList],
  tagFilter: ['a string or an array of strings', value => isText(value) || isTextList(value)],
  bail: ['true, false or a number of failures', value => isFlag(value) || isCount(value)],
  pattern: ['a string or a regular expression', value => isText(value) || value instanceof RegExp],
  signal: ['an AbortSignal', value => isFunction(Object(value).addEventListener)],
  reporters: [
    'a reporter, such as junit(), or an array of them',
    value => isFunction(value) || (Array.isArray(value) && value.every(isFunction)),
  ],
} as const satisfies Record<string, Rule>;

/** Throws unless `value` keeps the rule. `what` starts the message. */
export function check(what: string, value: unknown, [expected, holds]: Rule): void {
  if (!holds(value)) throw new TypeError(`${what} must be ${expected}, not ${printInline(value)}.`);
}

/** Throws for a wrong value or an unknown name: a misspelt option would be silently ignored. */
export function checkOptions(owner: string, options: object, known: Record<string, Rule>): void {
  if (typeof options !== 'object' || !options)
    check(`The options of ${owner}`, options, rules.object);
  for (const name in options) {
    if (!Object.hasOwn(options, name)) continue;
    const rule = Object.hasOwn(known, name) ? known[name] : undefined;
    if (!rule) {
      const guess = nearest(name, Object.keys(known));
      const hint = guess
        ? `Did you mean "${guess}"?`
        : `The options are: ${Object.keys(known).join(', ')}.`;
      throw new TypeError(`Unknown option "${name}" for ${owner}. ${hint}`);
    }
    const value: unknown = Reflect.get(options, name);
    if (value !== undefined && !rule[1](value))
      check(`The option "${name}" of ${owner}`, value, rule);
  }
}

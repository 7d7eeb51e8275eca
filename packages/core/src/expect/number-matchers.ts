import { isObject, kindOf, timeOf } from '../values/kind';
import { printInline } from '../values/print';
import { ask, type Check, withFirst } from './check';
import { Misuse, WrongArgument } from './failure';

type Amount = number | bigint;

const DEFAULT_TOLERANCE = 1e-9;

const isDate = (value: unknown): value is object => isObject(value) && kindOf(value) === 'date';

/** NaN is refused, since it would pass every negation. */
function numberOf(value: unknown, wanted = 'a number'): number {
  if (typeof value !== 'number' || Number.isNaN(value)) throw new Misuse(wanted, value);
  return value;
}

function amountOf(value: unknown, dates: boolean): Amount {
  if (!dates) return typeof value === 'bigint' ? value : numberOf(value, 'a number or a BigInt');
  if (!isDate(value) || Number.isNaN(timeOf(value))) throw new Misuse('two valid Dates', value);
  return timeOf(value);
}

const ordered = (claim: string, holds: (value: Amount, limit: Amount) => boolean): Check =>
  ask({
    holds: (value, args) => holds(amountOf(value, isDate(value)), amountOf(args[0], isDate(value))),
    claim: ([limit]) => `be ${claim} ${printInline(limit)}`,
    compared: withFirst,
  });

export const greaterThan = ordered('greater than', (value, limit) => value > limit);
export const lessThan = ordered('less than', (value, limit) => value < limit);
export const gte = ordered('at least', (value, limit) => value >= limit);
export const lte = ordered('at most', (value, limit) => value <= limit);

export const closeTo = ask({
  holds(value, [expected, tolerance = DEFAULT_TOLERANCE]) {
    const distance = Math.abs(numberOf(value) - numberOf(expected));
    const most = numberOf(tolerance);
    if (most < 0) throw new WrongArgument('a tolerance of 0 or more', most);
    return value === expected || distance <= most;
  },
  claim: ([expected, tolerance = DEFAULT_TOLERANCE]) =>
    `be within ${printInline(tolerance)} of ${printInline(expected)}`,
  compared: withFirst,
});

import { printInline } from '../values/print';
import { type Failure, unrelated } from './failure';

/** Where the value comes from: `expect(value)`, or the call that `expect(fn, args)` made. */
export type Origin = 'given' | 'returned' | 'thrown';

/** `undefined` when the expectation holds. */
export type Verdict = Failure | undefined;

export type Args = readonly unknown[];

export type Check = (
  value: unknown,
  args: Args,
  negated: boolean,
  origin: Origin,
  /** The function that the test called, for finding the place of that call. */
  matcher: (...args: never[]) => unknown,
) => Verdict | Promise<Verdict>;

/** A matcher that asks a yes-or-no question of the value. */
export interface Question {
  /** Throws a `Misuse` where neither answer would be right. */
  holds(value: unknown, args: Args): boolean;
  /** Ends the sentence "Expected 1 to …". */
  claim(args: Args): string;
  /** The two values that a diff should show. */
  compared?(value: unknown, args: Args): { actual: unknown; expected: unknown } | undefined;
  /** Added to the message when the answer is no. */
  hint?(value: unknown, args: Args): string;
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  if (typeof value !== 'function' && (typeof value !== 'object' || value === null)) return false;
  try {
    return typeof Reflect.get(value, 'then') === 'function';
  } catch {
    return false;
  }
}

export const callThrew = (error: unknown): Failure => unrelated('The function threw', error);

export const promiseRejected = (error: unknown): Failure =>
  unrelated('The promise rejected with', error);

/** Makes a check wait for a promise, and fail either way round if there is no value to check. */
export const awaited =
  (check: Check): Check =>
  (value, args, negated, origin, matcher) => {
    if (origin === 'thrown') return callThrew(value);
    if (!isThenable(value)) return check(value, args, negated, origin, matcher);
    return adopt(value).then(
      result => check(result, args, negated, origin, matcher),
      promiseRejected,
    );
  };

/** A promise of this realm, whatever a test has put in the place of the global. */
export const adopt = async (value: unknown): Promise<unknown> => await value;

export const answer =
  (question: Question): Check =>
  (value, args, negated) => {
    if (question.holds(value, args) !== negated) return undefined;
    const claim = `${negated ? 'not to' : 'to'} ${question.claim(args)}`;
    const hint = negated ? '' : (question.hint?.(value, args) ?? '');
    return {
      message: `Expected ${printInline(value)} ${claim}${hint}`,
      ...question.compared?.(value, args),
    };
  };

export const ask = (question: Question): Check => awaited(answer(question));

export const withFirst = (actual: unknown, [expected]: Args) => ({ actual, expected });

import { tagOf } from '../values/kind';
import { printInline } from '../values/print';
import {
  adopt,
  answer,
  ask,
  awaited,
  type Check,
  callThrew,
  isThenable,
  type Origin,
  promiseRejected,
} from './check';
import { checkPattern, matchError } from './error-pattern';
import { Misuse, unrelated } from './failure';
import { sameContent } from './value-matchers';

interface Outcome {
  readonly value: unknown;
  readonly origin: Origin;
}

export function call(fn: unknown, args: readonly unknown[]): Outcome {
  if (typeof fn !== 'function') throw new Misuse('a function', fn);
  try {
    return { value: fn(...args), origin: 'returned' };
  } catch (error) {
    return { value: error, origin: 'thrown' };
  }
}

const promised = answer({ holds: isThenable, claim: () => 'be a promise' });

export const isPromise: Check = (value, args, negated, origin, matcher) => {
  if (origin === 'thrown') return callThrew(value);
  // Other thenables are left alone, since calling `then` starts the work of some.
  if (isThenable(value) && tagOf(value) === '[object Promise]') value.then(undefined, () => {});
  return promised(value, args, negated, origin, matcher);
};

const resolved = ask(sameContent);

export const resolvesTo: Check = (value, args, negated, origin, matcher) => {
  if (origin !== 'thrown' && !isThenable(value)) throw new Misuse('a promise', value);
  return resolved(value, args, negated, origin, matcher);
};

const callThrows: Check = (value, args, negated, origin) => {
  if (origin === 'thrown') return negated ? callThrew(value) : matchError(value, args);
  const returned = (result: unknown) =>
    negated
      ? undefined
      : { message: `Expected the function to throw, but it returned ${printInline(result)}` };
  if (!isThenable(value)) return returned(value);
  const advice = 'Expected the function to throw (use rejects for a promise), but it rejected with';
  return adopt(value).then(
    () => returned(value),
    error => (negated ? promiseRejected(error) : unrelated(advice, error)),
  );
};

const functionThrows = awaited((fn, args, negated, _, matcher) => {
  const { value, origin } = call(fn, []);
  return callThrows(value, args, negated, origin, matcher);
});

export const throws: Check = (value, args, negated, origin, matcher) => {
  checkPattern(args);
  return (origin === 'given' ? functionThrows : callThrows)(value, args, negated, origin, matcher);
};

export const rejects: Check = (given, args, negated, source) => {
  const uncalled = source === 'given' && typeof given === 'function' && !isThenable(given);
  const { value, origin } = uncalled ? call(given, []) : { value: given, origin: source };
  if (origin === 'thrown') return unrelated('Expected a promise, but the function threw', value);
  if (!isThenable(value)) throw new Misuse('a promise, or a function that returns one', value);
  return adopt(value).then(
    result => {
      checkPattern(args);
      const message = `Expected the promise to reject, but it resolved to ${printInline(result)}`;
      return negated ? undefined : { message };
    },
    error => {
      checkPattern(args);
      return negated ? promiseRejected(error) : matchError(error, args);
    },
  );
};

import { printInline } from '../values/print';
import { extend } from './extend';
import { call } from './outcome-matchers';
import { Subject } from './subject';
import type { Expect, Expectation } from './types';

function subjectOf(value?: unknown, args?: unknown): Subject {
  if (args === undefined) return new Subject(value, 'given');
  if (typeof value !== 'function' || !Array.isArray(args)) {
    const got = `${printInline(value)} and ${printInline(args)}`;
    throw new TypeError(
      `expect(fn, args) needs a function and an array of arguments, but got ${got}`,
    );
  }
  const outcome = call(value, args);
  return new Subject(outcome.value, outcome.origin);
}

/** Starts an expectation. Each matcher returns a promise that rejects when it does not hold. */
export const expect: Expect = Object.assign(
  // The matchers are put on the prototype at run time, where the checker cannot see them.
  subjectOf as (value?: unknown, args?: unknown) => Subject & Expectation,
  { extend },
);

import { printInline } from '../values/print';
import { extend } from './extend';
import { MISUSE } from './failure';
import { call } from './outcome-matchers';
import { any, anything, containing, matching } from './patterns';
import { Subject } from './subject';
import type { Expect, Expectation } from './types';

function subjectOf(value?: unknown, args?: unknown): Subject {
  if (args === undefined) return new Subject(value, 'given');
  if (typeof value !== 'function' || !Array.isArray(args)) {
    const got = `${printInline(value)} and ${printInline(args)}`;
    const message = `expect(fn, args) needs a function and an array of arguments, but got ${got}`;
    throw Object.assign(new TypeError(message), typeof value === 'function' && { code: MISUSE });
  }
  const outcome = call(value, args);
  return new Subject(outcome.value, outcome.origin);
}

/** Starts an expectation. Each matcher returns a promise that rejects when it does not hold. */
export const expect: Expect = Object.assign(
  // The matchers are put on the prototype at run time, where the checker cannot see them.
  subjectOf as (value?: unknown, args?: unknown) => Subject & Expectation,
  { extend, any, anything, containing, matching },
);

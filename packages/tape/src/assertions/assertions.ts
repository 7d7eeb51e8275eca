import { Emitter } from '../platform/emitter';
import { equivalent } from './equivalent';
import { textOf } from './inspect';
import { isRegExp } from './kinds';
import { judgeMatch } from './pattern';
import type { AssertDetails, AssertOptions } from './result';
import { attempt, type Expectation, meets, revealMessage } from './thrown';

type Comparing = [actual: unknown, expected: unknown, msg?: string, extra?: AssertOptions];

const { is } = Object;
// biome-ignore lint/suspicious/noDoubleEquals: this is what loose means
const loose = (a: unknown, b: unknown): boolean => a == b;
const deep = (a: unknown, b: unknown): boolean => equivalent(a, b, true);
const deepLoose = (a: unknown, b: unknown): boolean => equivalent(a, b, false);

/** By operator: the comparison, the outcome that passes, and the default message. */
const COMPARISONS = {
  equal: [is, true, 'should be strictly equal'],
  notEqual: [is, false, 'should not be strictly equal'],
  looseEqual: [loose, true, 'should be loosely equal'],
  notLooseEqual: [loose, false, 'should not be loosely equal'],
  deepEqual: [deep, true, 'should be deeply equivalent'],
  notDeepEqual: [deep, false, 'should not be deeply equivalent'],
  deepLooseEqual: [deepLoose, true, 'should be loosely deeply equivalent'],
  notDeepLooseEqual: [deepLoose, false, 'should not be loosely deeply equivalent'],
} as const;

function compare(t: Assertions, operator: keyof typeof COMPARISONS, args: Comparing): void {
  if (args.length < 2) throw new TypeError('two arguments must be provided to compare');
  // By index, since tests of polyfills break the array iterator.
  const { 0: holds, 1: wanted, 2: usual } = COMPARISONS[operator];
  const { 0: actual, 1: expected, 2: message = usual, 3: extra } = args;
  t._assert(holds(actual, expected) === wanted, { message, operator, actual, expected, extra });
}

/** tape's assertions, under their main names. None of them stops the test when it fails. */
export abstract class Assertions extends Emitter {
  /** Reports an assertion. For plugins that add their own. */
  abstract _assert(ok: unknown, details: AssertDetails): void;

  /** An assertion that fails. */
  fail(msg?: string, extra?: AssertOptions): void {
    this._assert(false, { message: msg, operator: 'fail', extra });
  }

  /** An assertion that passes. */
  pass(msg?: string, extra?: AssertOptions): void {
    this._assert(true, { message: msg, operator: 'pass', extra });
  }

  /** An assertion that is reported as skipped. */
  skip(msg?: string, extra?: AssertOptions): void {
    this._assert(true, { message: msg, operator: 'skip', skip: true, extra });
  }

  /** The value is truthy. */
  ok(value: unknown, msg = 'should be truthy', extra?: AssertOptions): void {
    this._assert(value, { message: msg, operator: 'ok', expected: true, actual: value, extra });
  }

  /** The value is falsy. */
  notOk(value: unknown, msg = 'should be falsy', extra?: AssertOptions): void {
    const details = { message: msg, operator: 'notOk', expected: false, actual: value, extra };
    this._assert(!value, details);
  }

  /** `err` is falsy. Otherwise it is what the failure shows. */
  error(err: unknown, msg: string = textOf(err), extra?: AssertOptions): void {
    this._assert(!err, { message: msg, operator: 'error', error: err, extra });
  }

  /** The values are the same by `Object.is`. */
  equal(...args: Comparing): void {
    compare(this, 'equal', args);
  }

  /** The values differ by `Object.is`. */
  notEqual(...args: Comparing): void {
    compare(this, 'notEqual', args);
  }

  /** `actual == expected`. */
  looseEqual(...args: Comparing): void {
    compare(this, 'looseEqual', args);
  }

  /** `actual != expected`. */
  notLooseEqual(...args: Comparing): void {
    compare(this, 'notLooseEqual', args);
  }

  /** The values have the same structure and prototypes, and the same leaves by `Object.is`. */
  deepEqual(...args: Comparing): void {
    compare(this, 'deepEqual', args);
  }

  /** The opposite of `deepEqual`. */
  notDeepEqual(...args: Comparing): void {
    compare(this, 'notDeepEqual', args);
  }

  /** The values have the same structure, and the same leaves by `==`. */
  deepLooseEqual(...args: Comparing): void {
    compare(this, 'deepLooseEqual', args);
  }

  /** The opposite of `deepLooseEqual`. */
  notDeepLooseEqual(...args: Comparing): void {
    compare(this, 'notDeepLooseEqual', args);
  }

  /**
   * `fn` throws. `expected` is a pattern for the error's text, its class, a function that returns
   * `true` for it, or an object of properties that it has. A string is taken as the message.
   */
  throws(
    fn: () => unknown,
    expected?: Expectation | string,
    msg = 'should throw',
    extra?: AssertOptions,
  ): void {
    const wanted = typeof expected === 'string' ? undefined : expected;
    const caught = attempt(fn);
    revealMessage(caught?.error);
    const ok = caught !== undefined && meets(caught.error, wanted);
    this._assert(ok, {
      message: typeof expected === 'string' ? expected : msg,
      operator: 'throws',
      actual: caught?.error,
      expected: caught && isRegExp(wanted) ? String(wanted) : wanted,
      error: caught?.error,
      extra,
    });
  }

  /** `fn` throws nothing at all. `expected` is only shown; a string is taken as the message. */
  doesNotThrow(
    fn: () => unknown,
    expected?: Expectation | string,
    msg = 'should not throw',
    extra?: AssertOptions,
  ): void {
    const caught = attempt(fn);
    this._assert(!caught, {
      message: typeof expected === 'string' ? expected : msg,
      operator: 'throws',
      actual: caught?.error,
      expected: typeof expected === 'string' ? undefined : expected,
      error: caught?.error,
      extra,
    });
  }

  /** The string matches the pattern. */
  match(actual: string, expected: RegExp, msg?: string, extra?: AssertOptions): void {
    const { ok, ...details } = judgeMatch(actual, expected, true, msg);
    this._assert(ok, { ...details, operator: 'match', extra });
  }

  /** The string does not match the pattern. */
  doesNotMatch(actual: string, expected: RegExp, msg?: string, extra?: AssertOptions): void {
    const { ok, ...details } = judgeMatch(actual, expected, false, msg);
    this._assert(ok, { ...details, operator: 'doesNotMatch', extra });
  }

  /** Calls an assertion of your own with this test as `this`. */
  assertion<Args extends unknown[], Returned>(
    fn: (this: this, ...args: Args) => Returned,
    ...args: Args
  ): Returned {
    return Reflect.apply(fn, this, args);
  }
}

import { deepEqual } from '../values/deep-equal';
import { ownKeys } from '../values/keys';
import { isObject, kindOf, read } from '../values/kind';
import { isPattern } from '../values/pattern';
import { printInline } from '../values/print';
import type { Args, Verdict } from './check';
import { Misuse, printThrown } from './failure';
import { hidesContent, holdsSubset, pick } from './subset';

function messageOf(error: unknown): string | undefined {
  const message = isObject(error) ? read(error, 'message') : error;
  return typeof message === 'string' ? message : undefined;
}

const isExpression = (value: object): value is RegExp => kindOf(value) === 'regexp';

/** A class cannot be called as a predicate. Only classes have a `prototype` that is read-only. */
const isClass = (fn: object): boolean =>
  read(fn, 'prototype') instanceof Error ||
  Object.getOwnPropertyDescriptor(fn, 'prototype')?.writable === false;

const propertiesOf = (pattern: object): object =>
  kindOf(pattern) === 'error' ? pick(pattern, ['name', 'message', ...ownKeys(pattern)]) : pattern;

/** An `undefined` that is passed is refused: it is most often a class that failed to import. */
export function checkPattern(args: Args): void {
  const [pattern] = args;
  const usable =
    typeof pattern === 'string' ||
    typeof pattern === 'function' ||
    isPattern(pattern) ||
    (isObject(pattern) && (isExpression(pattern) || !hidesContent(propertiesOf(pattern))));
  if (args.length > 0 && !usable) {
    throw new Misuse('a class, text, regular expression, object or function to match', pattern);
  }
}

export function matchError(error: unknown, [pattern]: Args): Verdict {
  const unless = (fits: boolean, wanted: string, actual: unknown, expected = pattern): Verdict =>
    fits
      ? undefined
      : {
          message: `Expected an error ${wanted} ${printInline(expected)}, but got ${printThrown(error)}`,
          actual,
          expected,
          cause: error,
        };

  if (typeof pattern === 'string') {
    const message = messageOf(error);
    return unless(message?.includes(pattern) === true, 'whose message contains', message);
  }
  if (typeof pattern === 'function') {
    const instance = isObject(pattern.prototype) && error instanceof pattern;
    if (instance || isClass(pattern)) return unless(instance, 'of the class', error);
    return unless(pattern(error) === true, 'that satisfies', error);
  }
  if (!isObject(pattern)) return undefined;
  if (isPattern(pattern)) return unless(deepEqual(error, pattern), 'that fits', error);
  if (isExpression(pattern)) {
    const message = messageOf(error);
    return unless((message?.search(pattern) ?? -1) >= 0, 'whose message matches', message);
  }
  const wanted = propertiesOf(pattern);
  if (!isObject(error)) return unless(false, 'with', error, wanted);
  return unless(holdsSubset(error, wanted), 'with', pick(error, ownKeys(wanted)), wanted);
}

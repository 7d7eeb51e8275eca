import { isObject, read } from '../values/kind';
import { printInline } from '../values/print';
import { BUILT_IN, negationOf } from './built-in';
import { adopt, awaited, type Check, isThenable, type Verdict } from './check';
import { Misuse } from './failure';
import { Subject } from './subject';
import { pick } from './subset';
import type { CustomMatcher } from './types';
import { isProbe } from './unknown-matcher';

const toCheck = (name: string, matcher: CustomMatcher): Check =>
  awaited((value, args, negated) => {
    function judge(result: unknown): Verdict {
      const details = isObject(result) ? result : { pass: result };
      const pass = read(details, 'pass');
      if (typeof pass !== 'boolean') {
        throw new Misuse('its function to return a boolean or { pass: boolean }', result);
      }
      if (pass !== negated) return undefined;
      const call = `${name}(${args.map(printInline).join(', ')})`;
      const claim = `Expected ${printInline(value)} ${negated ? 'not to' : 'to'} satisfy ${call}`;
      const message = read(details, 'message');
      return {
        message: typeof message === 'string' ? `${claim}: ${message}` : claim,
        ...pick(details, ['actual', 'expected']),
      };
    }
    const result = matcher(value, ...args);
    return isThenable(result) ? adopt(result).then(judge) : judge(result);
  });

const isTaken = (name: string): boolean =>
  isProbe(name) ||
  Object.keys(BUILT_IN).some(
    own => name === negationOf(own) || negationOf(name) === negationOf(own),
  );

export function extend(matchers: Readonly<Record<string, CustomMatcher>>): void {
  if (!isObject(matchers)) {
    throw new TypeError(
      `expect.extend needs an object of functions, but got ${printInline(matchers)}`,
    );
  }
  const entries = Object.entries(matchers);
  for (const [name, matcher] of entries) {
    if (typeof matcher !== 'function') {
      throw new TypeError(
        `expect.extend: ${name} must be a function, but is ${printInline(matcher)}`,
      );
    }
    if (isTaken(name)) throw new TypeError(`expect.extend: ${name} is taken. Choose another name.`);
  }
  for (const [name, matcher] of entries) Subject.define(name, toCheck(name, matcher), 0);
}

import { clip } from '../values/clip';
import { fillPatterns } from '../values/fill-patterns';
import { isObject, read } from '../values/kind';
import { printInline } from '../values/print';

/** The code of an error in the test itself, which the engine never takes for an expected failure. */
export const MISUSE = 'GUNNER_MISUSE';

/** Why an expectation does not hold. */
export interface Failure {
  readonly message: string;
  readonly actual?: unknown;
  readonly expected?: unknown;
  readonly cause?: unknown;
  readonly code?: typeof MISUSE;
}

/** Thrown by a matcher that cannot judge what it was given. It fails the negation too. */
export class Misuse {
  constructor(
    readonly wanted: string,
    readonly got: unknown,
  ) {}
}

/** A misuse that only the test's own text can be to blame for, and not the code under test. */
export class WrongArgument extends Misuse {}

/** Where a matcher was called. */
export interface CallSite {
  readonly stack?: string;
}

const MESSAGE_LIMIT = 2000;
const THROWN_LIMIT = 300;

export function callSite(matcher: (...args: never[]) => unknown): CallSite {
  if (!Error.captureStackTrace) return new Error();
  const site = {};
  Error.captureStackTrace(site, matcher);
  return site;
}

export function printThrown(thrown: unknown): string {
  try {
    const [name, message] = isObject(thrown) ? [read(thrown, 'name'), read(thrown, 'message')] : [];
    if (typeof name === 'string' && typeof message === 'string') {
      return clip(message ? `${name}: ${message}` : name, THROWN_LIMIT);
    }
  } catch {
    // printInline copes with what cannot be read.
  }
  return printInline(thrown);
}

/** The failure for an error that has nothing to do with what the matcher checks. */
export const unrelated = (what: string, cause: unknown): Failure => ({
  message: `${what} ${printThrown(cause)}`,
  cause,
});

export function failureOfMatcher(name: string, thrown: unknown): Failure {
  if (!(thrown instanceof Misuse)) return unrelated(`${name} could not check the value:`, thrown);
  const message = `${name} needs ${thrown.wanted}, but got ${printInline(thrown.got)}`;
  return thrown instanceof WrongArgument ? { message, code: MISUSE } : { message };
}

class AssertionError extends Error {
  override get name(): string {
    return 'AssertionError';
  }
}

export function toError(failure: Failure, site: CallSite): Error {
  const { message, cause, ...compared } = failure;
  const error = new AssertionError(
    clip(message, MESSAGE_LIMIT),
    'cause' in failure ? { cause } : {},
  );
  const frames = String(site.stack ?? '').replace(/^Error.*\n?/, '');
  error.stack = `${error.name}: ${error.message}\n${frames}`;
  if ('expected' in compared) compared.expected = fillPatterns(compared.actual, compared.expected);
  return Object.assign(error, compared);
}

// @vitest/expect has the rules of the newest Vitest. These bring in those of the file's own runner.
import {
  AsymmetricMatcher,
  chai,
  equals,
  getCustomEqualityTesters,
  isAsymmetric,
  isError,
  iterableEquality,
  type Tester,
} from '@vitest/expect';
import { stringify } from '@vitest/utils/display';
import type { Differences } from '../file/differences';
import { isCallback, isRecord, misuse } from '../file/values';

const { flag } = chai.util;

/** `original` calls the matcher that is being replaced. */
type Rule = (assertion: object, args: unknown[], original: (args: unknown[]) => unknown) => unknown;

function overrule(names: readonly string[], rule: Rule): void {
  for (const name of names) {
    const matcher = Reflect.get(chai.Assertion.prototype, name);
    Reflect.set(chai.Assertion.prototype, name, function (this: object, ...args: unknown[]) {
      return rule(this, args, given => Reflect.apply(matcher, this, given));
    });
  }
}

const ERROR_TESTERS: Record<Differences['errorEquality'], Tester | undefined> = {
  message: (a, b) => (isError(a) && isError(b) ? a.message === b.message : undefined),
  'class and members': (a, b) =>
    isError(a) && isError(b) && Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)
      ? false
      : undefined,
  members: undefined,
};

/** What Jest's `toThrow` takes for the thrown value, or `undefined` if there is none. */
function thrownBy(assertion: object): { readonly value: unknown } | undefined {
  const subject: unknown = flag(assertion, 'object');
  const fromPromise = Boolean(flag(assertion, 'promise'));
  if (fromPromise && isError(subject)) return { value: subject };
  if (!isCallback(subject)) {
    if (fromPromise) return undefined;
    throw misuse(`toThrow needs a function to call, and was given ${stringify(subject)}.`);
  }
  try {
    subject();
    return undefined;
  } catch (value) {
    return { value };
  }
}

const messageOf = (thrown: unknown): string =>
  isRecord(thrown) && typeof thrown.message === 'string' ? thrown.message : String(thrown);

/** Hands the library what was thrown in a form to which its rules give Jest's answer. */
const throwsByMessage: Rule = (assertion, [expected], original) => {
  const thrown = thrownBy(assertion);
  const isSample = isRecord(expected) && !(expected instanceof RegExp) && !isAsymmetric(expected);
  const byText = isSample || typeof expected === 'string' || expected instanceof RegExp;
  const plain = (value: unknown): Error => new Error(messageOf(value));
  flag(assertion, 'promise', undefined);
  flag(assertion, 'object', () => {
    if (!thrown) return;
    throw isSample || (byText && !isError(thrown.value)) ? plain(thrown.value) : thrown.value;
  });
  return original([isSample ? plain(expected) : expected]);
};

/** Jest refuses these arguments, with `.not` too, where chai finds a meaning for them. */
const ARGUMENT_RULES: Record<string, (subject: unknown, expected: unknown) => string | false> = {
  toHaveLength: subject =>
    typeof Object(subject).length !== 'number' && 'a value that has a length',
  toContain: (subject, item) =>
    typeof subject === 'string' && typeof item !== 'string' && 'a string to look for in a string',
  toMatchObject: (subject, part) => !(isRecord(subject) && isRecord(part)) && 'two objects',
  toBeCloseTo: (subject, number) =>
    (typeof subject !== 'number' || typeof number !== 'number') && 'two numbers',
};

export function applyRunnerRules(differences: Differences): void {
  const tester = ERROR_TESTERS[differences.errorEquality];
  if (tester) getCustomEqualityTesters().push(tester);
  const throwMatchers = ['toThrow', 'toThrowError'];
  if (differences.throwsByMessage) overrule(throwMatchers, throwsByMessage);
  if (differences.emptyMessageIsExact) {
    overrule(throwMatchers, (_assertion, [text], original) =>
      original([text === '' ? /^$/ : text]),
    );
  }
  if (!differences.strictMatcherArguments) return;
  for (const [name, objection] of Object.entries(ARGUMENT_RULES)) {
    overrule([name], (assertion, args, original) => {
      const subject: unknown = flag(assertion, 'object');
      const needed = objection(subject, args[0]);
      if (!needed) return original(args);
      throw misuse(
        `${name} needs ${needed}, and got ${stringify(subject)} and ${stringify(args[0])}.`,
      );
    });
  }
}

/** Jest's `expect.arrayOf`, which the library lacks. */
export class ArrayOf extends AsymmetricMatcher<unknown> {
  asymmetricMatch(other: unknown): boolean {
    const testers = [...getCustomEqualityTesters(), iterableEquality];
    const holds = Array.isArray(other) && other.every(item => equals(this.sample, item, testers));
    return holds !== this.inverse;
  }

  toString(): string {
    return `${this.inverse ? 'Not' : ''}ArrayOf`;
  }

  override toAsymmetricMatcher(): string {
    return `${this.toString()} ${stringify(this.sample)}`;
  }
}

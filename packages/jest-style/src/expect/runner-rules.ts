// @vitest/expect has the rules of the newest Vitest. These bring in those of the file's own runner.
import { chai, getCustomEqualityTesters, isAsymmetric, isError } from '@vitest/expect';
import { stringify } from '@vitest/utils/display';
import type { Differences } from '../file/differences';
import { isCallback, isRecord, misuse } from '../file/values';
import { ARGUMENT_RULES } from './argument-rules';
import { testersOf, withoutItems } from './equality';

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

const withCauses = (thrown: unknown, depth = 0): string =>
  isRecord(thrown) && thrown.cause !== undefined && depth < 10
    ? `${messageOf(thrown)}, caused by ${withCauses(thrown.cause, depth + 1)}`
    : messageOf(thrown);

/** Hands the library what was thrown in a form to which its rules give Jest's answer. */
const throwsByMessage =
  ({ throwComparesCause, throwComparesClass }: Differences): Rule =>
  (assertion, [expected], original) => {
    const thrown = thrownBy(assertion);
    const isSample = isRecord(expected) && !(expected instanceof RegExp) && !isAsymmetric(expected);
    const byText = isSample || typeof expected === 'string' || expected instanceof RegExp;
    const plain = (value: unknown): Error =>
      new Error(isSample && throwComparesCause ? withCauses(value) : messageOf(value));
    flag(assertion, 'promise', undefined);
    flag(assertion, 'object', () => {
      if (!thrown) return;
      throw isSample || (byText && !isError(thrown.value)) ? plain(thrown.value) : thrown.value;
    });
    if (!isSample) return original([expected]);
    if (typeof expected.message !== 'string')
      return original([new Error(`an error with the message of ${stringify(expected)}`)]);
    const kind = throwComparesClass && expected instanceof Error && expected.constructor;
    if (!kind || kind === Error || !isRecord(thrown?.value) || thrown.value instanceof kind)
      return original([plain(expected)]);
    return original([kind]);
  };

/** `toHaveProperty(path, undefined)` holds where only the last step of the path is missing. */
const missingAsUndefined: Rule = (assertion, args, original) => {
  const [path, value] = args;
  if (args.length < 2 || value !== undefined) return original(args);
  const keys = Array.isArray(path) ? path : String(path).split('.');
  const holder = keys.slice(0, -1).reduce((held, key) => held?.[key], flag(assertion, 'object'));
  if (holder == null || holder[keys.at(-1)] !== undefined) return original(args);
  flag(assertion, 'object', { [keys.join('.')]: undefined });
  return original([keys.join('.'), undefined]);
};

/** The library first looks for a member whose key is the whole path. */
const dotsAlwaysSeparate: Rule = (assertion, [path, ...rest], original) => {
  const isKey =
    typeof path === 'string' &&
    path.includes('.') &&
    Object.hasOwn(Object(flag(assertion, 'object')), path);
  if (isKey) {
    const subject = Object(flag(assertion, 'object'));
    const { [path]: _whole, ...members } = Object.getOwnPropertyDescriptors(subject);
    flag(assertion, 'object', Object.create(Object.getPrototypeOf(subject), members));
  }
  return original([path, ...rest]);
};

function callBeforeResolves(): void {
  const { prototype } = chai.Assertion;
  const resolves = Object.getOwnPropertyDescriptor(prototype, 'resolves');
  Object.defineProperty(prototype, 'resolves', {
    get(this: object): unknown {
      const subject: unknown = flag(this, 'object');
      if (isCallback(subject) && !('then' in subject)) flag(this, 'object', subject());
      return resolves?.get?.call(this);
    },
  });
}

export function applyRunnerRules(differences: Differences): void {
  getCustomEqualityTesters().push(...testersOf(differences));
  if (!differences.containEqualComparesItems) {
    overrule(['toContainEqual'], (_assertion, args, original) =>
      withoutItems(() => original(args)),
    );
  }
  if (differences.missingPropertyIsUndefined) overrule(['toHaveProperty'], missingAsUndefined);
  if (!differences.pathMayBeKey) overrule(['toHaveProperty'], dotsAlwaysSeparate);
  if (differences.resolvesCallsFunction) callBeforeResolves();
  const throwMatchers = ['toThrow', 'toThrowError'];
  if (differences.throwsByMessage) overrule(throwMatchers, throwsByMessage(differences));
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

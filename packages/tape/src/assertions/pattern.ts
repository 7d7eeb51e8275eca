import { inspect } from './inspect';
import { isRegExp, tagOf } from './kinds';
import type { AssertDetails } from './result';

function received(value: unknown): string {
  return `Received type ${typeof value} (${inspect(value)})`;
}

function wording(matched: boolean, wanted: boolean): string {
  if (!matched) return 'did not match';
  return wanted ? 'matched' : 'was expected to not match';
}

/** Judges `t.match` (`wanted`) and `t.doesNotMatch`. */
export function judgeMatch(
  text: unknown,
  pattern: unknown,
  wanted: boolean,
  given: unknown,
): AssertDetails & { ok: boolean } {
  const or = (usual: () => string): unknown => (given === undefined ? usual() : given);
  if (!isRegExp(pattern)) {
    const message = or(
      () => `The "regexp" argument must be an instance of RegExp. ${received(pattern)}`,
    );
    return { ok: false, message, actual: tagOf(pattern), expected: '[object RegExp]' };
  }
  if (typeof text !== 'string') {
    const message = or(() => `The "string" argument must be of type string. ${received(text)}`);
    return { ok: false, message, actual: text === null ? null : typeof text, expected: 'string' };
  }
  const matched = pattern.exec(text) !== null;
  const message = or(
    () =>
      `The input ${wording(matched, wanted)} the regular expression ${inspect(pattern)}. Input: ${inspect(text)}`,
  );
  return { ok: matched === wanted, message, actual: text, expected: pattern };
}

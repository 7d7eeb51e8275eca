import { printValue, type Serializer } from '../print/print-value';
import { unicodeEscape } from '../print/text';

/** What a file, git or an editor would lose or hide: all control characters but line feed and tab. */
const FRAGILE = /[^\P{Control}\n\t]|[\p{Surrogate}\u2028\u2029\uFEFF]/gu;

const escapeFragile = (text: string): string =>
  text.replace(FRAGILE, unit => (unit === '\r' ? '\\r' : unicodeEscape(unit)));

const isFragile = (text: string): boolean => text.search(FRAGILE) >= 0;

/** Between double quotes a string stands as it is. Between single quotes it has escapes. */
const inSingleQuotes = (text: string): string =>
  `'${escapeFragile(text.replace(/['\\]/g, '\\$&'))}'`;

/** Inside another value, a double quote could be taken for the string's end. */
const escapedStrings: Serializer & { serialize(text: string): string } = {
  test: value => typeof value === 'string' && (value.includes('"') || isFragile(value)),
  serialize: inSingleQuotes,
};

const OPTIONS = {
  serializers: [escapedStrings],
  format: { escapeRegex: false, printShadowRoot: true },
};

/** The text of a value in Gunner's own snapshots. No two strings have the same text. */
export function printSnapshot(value: unknown): string {
  if (typeof value === 'string' && !isFragile(value)) return `"${value}"`;
  return escapeFragile(printValue(value, OPTIONS));
}

import type { ErrorData } from '@gunner/core';

/** A failed test, or an error outside tests. */
export interface Failure {
  readonly title: string;
  /** The file is relative to the repository's root. */
  readonly place: { readonly file?: string; readonly line?: number; readonly column?: number };
  readonly errors: readonly ErrorData[];
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with ESC.
const COLOUR = /\u001b\[[\d;:]*m/g;
const SHORTEST_PART = 80;

/** The text without colours, and with control characters other than tabs and line ends spelt out. */
export function printable(text: string): string {
  return text
    .replace(COLOUR, '')
    .replace(
      /(?![\t\r\n])\p{Cc}/gu,
      sign => `\\x${sign.charCodeAt(0).toString(16).padStart(2, '0')}`,
    );
}

/** At most `limit` characters, with an ellipsis at the cut. */
export function clip(text: string, limit: number): string {
  return text.length <= limit ? text : `${text.slice(0, limit - 1).replace(/\p{Cs}$/u, '')}…`;
}

/** Long values lose the start that they share, so that a cut does not hide their difference. */
function fromDifference(expected: string, actual: string, limit: number): [string, string] {
  let shared = 0;
  while (shared < expected.length && expected[shared] === actual[shared]) shared++;
  if (shared < limit / 2 || Math.max(expected.length, actual.length) <= limit) {
    return [expected, actual];
  }
  const rest = (text: string): string =>
    `…${text.slice(shared - Math.floor(limit / 4)).replace(/^\p{Cs}/u, '')}`;
  return [rest(expected), rest(actual)];
}

/** The error with its message and each of its values cut to `limit`. */
function errorText(error: ErrorData, limit: number): string {
  const { name, message, expected, actual, errors = [], cause } = error;
  const lines = [clip(printable(`${name}: ${message}`), limit)];
  if (expected !== undefined && actual !== undefined) {
    const values = fromDifference(printable(expected), printable(actual), limit);
    lines.push(`Expected: ${clip(values[0], limit)}`, `Actual: ${clip(values[1], limit)}`);
  }
  lines.push(...errors.map(member => errorText(member, limit)));
  if (cause) lines.push(`Caused by ${errorText(cause, limit)}`);
  return lines.join('\n');
}

/** The errors in at most `limit` characters. The longest parts are cut first, so that each shows. */
export function errorsText(errors: readonly ErrorData[], limit: number): string {
  for (let partLimit = limit; ; partLimit = Math.floor(partLimit * 0.7)) {
    const text = errors.map(error => errorText(error, partLimit)).join('\n\n');
    if (text.length <= limit || partLimit < SHORTEST_PART) return clip(text, limit);
  }
}

/** As in `test/a.test.js:3`. Empty when the file is not known. */
export function placeText({ place: { file, line } }: Failure): string {
  return printable([file, line].filter(Boolean).join(':'));
}

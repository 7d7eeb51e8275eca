import { boundary, counted } from './clip';

const NAMED: Readonly<Record<string, string>> = {
  '\n': '\\n',
  '\r': '\\r',
  '\t': '\\t',
  '\\': '\\\\',
  "'": "\\'",
};

/** Controls, lone surrogates and characters that cannot be seen: a diff must show them. */
const HIDDEN =
  /[^ -~\u00a1-\u00ac\u00ae-\u1fff\u2010-\u2027\u2030-\u205e\u2070-\ud7ff\ue000-\ufefe\uff00-\ufffd\u{10000}-\u{10ffff}]/gu;

const escaped = (character: string): string =>
  NAMED[character] ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** The text on one line, with whatever cannot be seen written as an escape. */
export const visible = (text: string): string => text.replace(HIDDEN, escaped);

export interface TextWindow {
  readonly from?: number;
  readonly limit: number;
  readonly keepLines?: boolean;
}

/** Quotes `limit` characters of the text, and says how many lie before and after them. */
export function quote(text: string, { from = 0, limit, keepLines }: TextWindow): string {
  const start = boundary(text, from);
  const end = boundary(text, Math.min(text.length, start + limit));
  const body = text
    .slice(start, end)
    .replace(/['\\]/g, escaped)
    .replace(HIDDEN, found => (keepLines && found === '\n' ? found : escaped(found)));
  const before = start > 0 ? `(${counted(start, 'character')}) …` : '';
  const after = end < text.length ? `… (${counted(text.length - end, 'more character')})` : '';
  return `${before}'${body}'${after}`;
}

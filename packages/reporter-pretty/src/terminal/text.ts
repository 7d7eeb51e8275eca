// biome-ignore-all lint/suspicious/noControlCharactersInRegex: finding them is this file's job

/** Control characters, and those that break a line or reverse the text after them. */
const UNSAFE = /[\0-\x1f\x7f-\x9f\u2028-\u202e\u2066-\u2069]/;
const EVERY_UNSAFE = new RegExp(UNSAFE, 'g');
/** A whole escape sequence: a control sequence, a command such as a link, or a character set. */
const SEQUENCE = /\x1b(?:\[[0-?]*[ -/]*[@-~]|\][^\x07\x1b\n]*(?:\x07|\x1b\\)|\([0B])/g;
const COLOUR = /(\x1b\[[\d;:]*m)/;
/** What the next piece of a stream may complete: a sequence, a CR LF or a surrogate pair. */
const UNFINISHED = /(?:\x1b(?:\[[0-?]*|\][^\x07\x1b\n]*\x1b?|\()?|\r|[\ud800-\udbff])$/;
const LONGEST_UNFINISHED = 256;
const BRIEF_LENGTH = 160;

const NAMED: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

function spell(character: string): string {
  const code = character.charCodeAt(0).toString(16);
  return NAMED[character] ?? (code.length > 2 ? `\\u${code}` : `\\x${code.padStart(2, '0')}`);
}

/** The text with every control character spelt out. Nothing is dropped. */
export const spelt = (text: string): string => text.replace(EVERY_UNSAFE, spell);

/** The text without its escape sequences, and with other control characters spelt out. */
export const oneLine = (text: string): string =>
  UNSAFE.test(text) ? spelt(text.replace(SEQUENCE, '')) : text;

export const splitLines = (text: string): string[] => text.split(/\r\n|[\n\r]/);

export const safeLines = (text: string): string[] =>
  splitLines(text).map(line => oneLine(line.replaceAll('\t', '  ')));

/** A line of a test's output. It keeps its tabs and, if wanted, its colours, which end with it. */
export function printedLine(line: string, color: boolean): string {
  if (!UNSAFE.test(line)) return line;
  const parts = color ? line.split(COLOUR) : [line];
  const safe = parts.map((part, index) =>
    index % 2 === 1 ? part : part.split('\t').map(oneLine).join('\t'),
  );
  return safe.join('') + (parts.length > 1 ? '\x1b[0m' : '');
}

/** The end of the text that cannot be judged until more has come. */
export const unfinishedEnd = (text: string): string =>
  UNFINISHED.exec(text.slice(-LONGEST_UNFINISHED))?.[0] ?? '';

/** `index`, or the place before it where cutting there would split a surrogate pair. */
export const boundary = (text: string, index: number): number =>
  (text.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index;

/** The start of the text, with its lines run together. */
export function brief(text: string): string {
  const whole = text.replace(SEQUENCE, '').trim().replace(/\s+/g, ' ');
  if (whole.length <= BRIEF_LENGTH) return spelt(whole);
  return `${spelt(whole.slice(0, boundary(whole, BRIEF_LENGTH)))}…`;
}

const LONE_SURROGATE = /\p{Surrogate}/gu;

/** Writes one UTF-16 code unit as JavaScript would. */
export const unicodeEscape = (unit: string): string =>
  `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** UTF-8 cannot hold half of a surrogate pair, but a template literal can, as an escape. */
export const escapeLoneSurrogates = (text: string): string =>
  text.replace(LONE_SURROGATE, unicodeEscape);

export const withUnixLineEnds = (text: string): string => text.replace(/\r\n?/g, '\n');

/** Gives `text` the line ends that most lines of `model` have. */
export function withLineEndsOf(model: string | undefined, text: string): string {
  const windows = model?.match(/\r\n/g)?.length ?? 0;
  const all = model?.match(/\n/g)?.length ?? 0;
  return windows * 2 > all ? text.replaceAll('\n', '\r\n') : text;
}

/** A stored snapshot of several lines has a line break before and after it. */
export const toStored = (text: string): string => (text.includes('\n') ? `\n${text}\n` : text);

export const fromStored = (stored: string): string =>
  stored.length > 2 && stored.startsWith('\n') && stored.endsWith('\n')
    ? stored.slice(1, -1)
    : stored;

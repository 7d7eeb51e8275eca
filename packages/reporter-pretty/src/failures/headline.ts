/** A headline up to this length is left as it is. */
const LONGEST = 80;
const LONGEST_VALUE = 20;

/** A quoted text, with the note that it was cut, or a bracket. A quote after a letter is an apostrophe. */
const TOKEN = /(?<!\w)(['"`])(?:\\.|(?!\1)[^\\])*\1(?:… \(\d+ more characters?\))?|[[\]{}]/g;

/** The first line of a message whose compared values are shown below it, without the long values. */
export function shortHeadline(line: string): string {
  if (line.length <= LONGEST) return line;
  let short = '';
  let copied = 0;
  let start = 0;
  let depth = 0;
  for (const { 0: token, 1: quote, index } of line.matchAll(TOKEN)) {
    if (depth === 0) start = index;
    if (!quote) depth = Math.max(0, depth + ('[{'.includes(token) ? 1 : -1));
    const end = index + token.length;
    if (depth > 0 || end - start <= LONGEST_VALUE) continue;
    short += `${line.slice(copied, start + 1)}…${quote ?? token}`;
    copied = end;
  }
  return short + line.slice(copied);
}

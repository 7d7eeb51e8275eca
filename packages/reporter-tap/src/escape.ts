/** Characters of a title or a YAML value. Perl's reader gives up on some 65,000, escapes included. */
const TEXT_LIMIT = 10_000;

/** Controls, what any reader takes for a line end, lone surrogates, and what YAML cannot hold. */
const UNPRINTABLE = /[\p{Cc}\p{Cs}\u2028\u2029\ufeff\ufffe\uffff]/gu;
// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with ESC.
const COLOUR = /\u001b\[[\d;:]*m/g;
const SHORT_FORMS: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** As YAML spells it. Perl's reader knows `\x00`, but not `\u0000`. */
function spelledOut(character: string): string {
  const hex = character.charCodeAt(0).toString(16);
  return SHORT_FORMS[character] ?? (hex.length > 2 ? `\\u${hex}` : `\\x${hex.padStart(2, '0')}`);
}

function clip(text: string): string {
  if (text.length <= TEXT_LIMIT) return text;
  const end = (text.codePointAt(TEXT_LIMIT - 1) ?? 0) > 0xffff ? TEXT_LIMIT - 1 : TEXT_LIMIT;
  return `${text.slice(0, end)}… (cut here, ${text.length - end} more characters)`;
}

/** A title or a reason, for a test point. A last `{` would open a subtest for tap-parser. */
export function description(text: string): string {
  return clip(text)
    .replace(/[\\#]/g, '\\$&')
    .replace(UNPRINTABLE, spelledOut)
    .replace(/\{(?=\s*$)/, spelledOut);
}

/** Always double quotes: the one style that holds any text and that `prove` reads. */
export function yamlText(text: string): string {
  return `"${clip(text).replace(/[\\"]/g, '\\$&').replace(UNPRINTABLE, spelledOut)}"`;
}

/** Printed text, as lines that can each stand in a comment. */
export function commentLines(text: string): string[] {
  return text
    .replace(COLOUR, '')
    .split(/\r\n?|\n/)
    .map(line => line.replace(UNPRINTABLE, found => (found === '\t' ? found : spelledOut(found))));
}

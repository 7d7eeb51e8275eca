const NARROW = /^[ -\u02ff]*$/;
const WIDE_SCRIPTS =
  '\u1100-\u115f\u2e80-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}';

/** Made when first needed, since Unicode properties are slow to look up. */
let classes: { readonly none: RegExp; readonly double: RegExp } | undefined;

/** How many columns a terminal gives one code point. For joined emoji, this errs on the wide side. */
export function cellsOf(character: string): number {
  if (character < '\u0300') return 1;
  // The emoji selector widens the character before it.
  if (character === '\ufe0f') return 1;
  const properties = (...names: string[]): string => names.map(name => `\\p{${name}}`).join('');
  classes ??= {
    none: new RegExp(`[${properties('Mn', 'Me', 'Cf')}]`, 'u'),
    double: new RegExp(`[${WIDE_SCRIPTS}${properties('Emoji_Presentation')}]`, 'u'),
  };
  if (classes.none.test(character)) return 0;
  return classes.double.test(character) ? 2 : 1;
}

export function widthOf(text: string): number {
  if (NARROW.test(text)) return text.length;
  let width = 0;
  for (const character of text) width += cellsOf(character);
  return width;
}

function take(characters: Iterable<string>, width: number): string[] {
  const taken: string[] = [];
  let room = width;
  for (const character of characters) {
    room -= cellsOf(character);
    if (room < 0) break;
    taken.push(character);
  }
  return taken;
}

/** As much of the text's start as fits, with `…` where it is cut. */
export const keepStart = (text: string, width: number): string =>
  widthOf(text) <= width ? text : `${take(text, width - 1).join('')}…`;

/** As much of the text's end as fits, with `…` where it is cut. */
export function keepEnd(text: string, width: number): string {
  if (widthOf(text) <= width) return text;
  const backwards = take([...text].reverse(), width - 1);
  return `…${backwards.reverse().join('')}`;
}

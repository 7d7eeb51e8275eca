/** Characters in one element. Spelled out sixfold, they stay under libxml2's limit of 10 MB. */
export const TEXT_LIMIT = 1_000_000;

// biome-ignore lint/suspicious/noControlCharactersInRegex: a colour code starts with ESC.
const COLOUR = /\u001b\[[\d;:]*m/g;

export function withoutColours(text: string): string {
  return text.replace(COLOUR, '');
}

/** Gathers text up to a limit, and says where it was cut. */
export class BoundedText {
  private kept = '';
  private cut = 0;

  constructor(private readonly limit = TEXT_LIMIT) {}

  add(text: string): this {
    let room = this.cut > 0 ? 0 : this.limit - this.kept.length;
    if ((text.codePointAt(room - 1) ?? 0) > 0xffff) room--;
    this.kept += text.slice(0, room);
    this.cut += Math.max(0, text.length - room);
    return this;
  }

  /** How many characters are kept. */
  get length(): number {
    return this.kept.length;
  }

  /** At most `length` of the first characters, without half a surrogate pair. */
  start(length: number): string {
    return this.kept.slice(
      0,
      (this.kept.codePointAt(length - 1) ?? 0) > 0xffff ? length - 1 : length,
    );
  }

  toString(length = this.length): string {
    const start = this.start(length);
    const cut = this.cut + this.length - start.length;
    return cut === 0 ? start : `${start}… (cut here, ${cut} more characters)`;
  }
}

export function clip(text: string, limit: number): string {
  return text.length <= limit ? text : new BoundedText(limit).add(text).toString();
}

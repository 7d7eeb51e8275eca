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

  toString(): string {
    return this.cut === 0 ? this.kept : `${this.kept}… (cut here, ${this.cut} more characters)`;
  }
}

export function clip(text: string, limit: number): string {
  return text.length <= limit ? text : new BoundedText(limit).add(text).toString();
}

import type { Style } from './colors';
import { cellsOf } from './width';

/** Text that is safe to print, and how to colors it. */
export type Span = string | readonly [text: string, style: Style];

const textOf = (span: Span): string => (typeof span === 'string' ? span : span[0]);

/** Where each row ends: after a space if one is near enough, else in the middle of a word. */
function rowEnds(text: string, width: number): number[] {
  const ends: number[] = [];
  let index = 0;
  let used = 0;
  let space = { end: 0, used: 0 };
  for (const character of text) {
    const cells = cellsOf(character);
    if (used + cells > width) {
      const atSpace = space.used > width / 3;
      ends.push(atSpace ? space.end : index);
      used = atSpace ? used - space.used : 0;
      space = { end: 0, used: 0 };
    }
    index += character.length;
    used += cells;
    if (character === ' ') space = { end: index, used };
  }
  return [...ends, index];
}

function colorRange(spans: readonly Span[], from: number, to: number): string {
  let painted = '';
  let offset = 0;
  for (const span of spans) {
    const text = textOf(span);
    const part = text.slice(Math.max(0, from - offset), Math.max(0, to - offset));
    if (part !== '') painted += typeof span === 'string' ? part : span[1](part);
    offset += text.length;
  }
  return painted;
}

/** The spans as painted rows of at most `width` columns. */
export function wrap(spans: readonly Span[], width: number): string[] {
  const text = spans.map(textOf).join('');
  const ends = text.length * 2 <= width ? [text.length] : rowEnds(text, width);
  return ends.map((end, row) => colorRange(spans, ends[row - 1] ?? 0, end));
}

import type { Colors, Style } from '../terminal/colors';
import { boundary, spelt } from '../terminal/text';
import type { Span } from '../terminal/wrap';
import { counted } from '../wording/phrases';

const LONGEST = 240;
/** How much is kept before the first difference, in a line that has to be cut. */
const LEAD_IN = 60;

/** The part of `line` that `other` lacks, widened to whole words and numbers. */
function difference(line: string, other: string): { exact: number; from: number; to: number } {
  const shortest = Math.min(line.length, other.length);
  let exact = 0;
  while (exact < shortest && line[exact] === other[exact]) exact++;
  let shared = 0;
  while (exact + shared < shortest && line.at(-1 - shared) === other.at(-1 - shared)) shared++;

  let from = exact;
  let to = line.length - shared;
  const before = /\w{0,12}$/.exec(line.slice(Math.max(0, from - 12), from))?.[0].length ?? 0;
  const after = /^\w{0,12}/.exec(line.slice(to, to + 12))?.[0].length ?? 0;
  if (before < 12) from -= before;
  if (after < 12) to += after;
  return { exact, from, to };
}

/** A line of a value. With the line that faces it, the difference is marked and kept in view. */
export function valueLine(colors: Colors, style: Style, line: string, facing?: string): Span[] {
  const marked = facing === undefined ? { exact: 0, from: 0, to: 0 } : difference(line, facing);
  const isFarIn = line.length > LONGEST && marked.exact > LONGEST - LEAD_IN;
  const start = boundary(line, isFarIn ? marked.exact - LEAD_IN : 0);
  const end = boundary(line, Math.min(line.length, start + LONGEST));
  const from = boundary(line, marked.from);
  const to = Math.min(end, marked.to);
  const stop = Math.max(from, boundary(line, to) === to ? to : to + 1);
  // Where nothing is shared, marking all of the line would tell nothing.
  const isAll = from === 0 && marked.to === line.length;
  return [
    [start > 0 ? `(${counted(start, 'character')}) …` : '', colors.dim],
    [spelt(line.slice(start, from)), style],
    [spelt(line.slice(from, stop)), isAll ? style : text => style(colors.inverse(text))],
    [spelt(line.slice(stop, end)), style],
    [end < line.length ? `… (${counted(line.length - end, 'more character')})` : '', colors.dim],
  ];
}

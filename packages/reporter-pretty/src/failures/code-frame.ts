import type { SourceLocation } from '@gunner/core';
import type { Screen } from '../terminal/screen';
import { boundary, spelt } from '../terminal/text';
import { keepStart, widthOf } from '../terminal/width';

const WIDEST = 160;

const safe = (code: string): string => spelt(code.replaceAll('\t', '  '));

/** The source lines around a place, with a caret under it. Long lines are cut to keep it in view. */
export function codeFrame(
  screen: Screen,
  indent: string,
  source: readonly string[],
  { line, column }: SourceLocation,
  around: number,
): string {
  const blamed = source[line - 1];
  if (blamed === undefined) return '';
  const { dim, red } = screen.colors;
  let first = Math.max(1, line - around);
  let last = Math.min(source.length, line + around);
  while (first < line && source[first - 1]?.trim() === '') first++;
  while (last > line && source[last - 1]?.trim() === '') last--;

  const digits = String(last).length;
  const room = Math.min(WIDEST, screen.room(indent.length + digits + 5));
  const at = Math.max(0, Math.min(column - 1, blamed.length));
  const lead = (code: string, from: number, to: number): string =>
    (from > 0 && code.trim() !== '' ? '…' : '') + safe(code.slice(boundary(code, from), to));
  let from = at < room ? 0 : at - room;
  const fits = (limit: number): boolean => widthOf(lead(blamed, from, at)) <= limit;
  if (from > 0 || !fits(room * 0.75)) while (from < at && !fits(room / 2)) from++;

  let frame = '';
  for (let number = first; number <= last; number++) {
    const code = source[number - 1] ?? '';
    const text = keepStart(lead(code, from, from + 4 * room).trimEnd(), room);
    const gutter = `${String(number).padStart(digits)} │`;
    const row = text && ` ${text}`;
    if (number !== line) frame += `${indent}  ${dim(gutter + row)}\n`;
    else {
      const caret = `${' '.repeat(widthOf(lead(blamed, from, at)))}${red('^')}`;
      frame += `${indent}${red('>')} ${dim(gutter)}${row}\n`;
      frame += `${indent}  ${' '.repeat(digits)} ${dim('│')} ${caret}\n`;
    }
  }
  return frame;
}

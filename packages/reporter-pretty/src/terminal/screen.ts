import type { Writer } from '@gunner/core';
import { type Colors, chooseColors } from './colors';
import { keepStart } from './width';
import { type Span, wrap } from './wrap';

/** Where indentation leaves less than this, wrapping is left to the terminal. */
const LEAST_ROOM = 12;

/** The output, and what is known of its last line. */
export class Screen {
  readonly colors: Colors;
  readonly color: boolean;
  /** Who wrote last through `append`, and so may carry on where it stopped. */
  author: unknown;
  /** How much of the last line is taken: `Infinity` if some, but nobody knows how much. */
  column = 0;
  private hasStatus = false;
  private isBlank = true;

  constructor(private readonly writer: Writer) {
    this.color = writer.color;
    this.colors = chooseColors(writer.color);
  }

  get columns(): number | undefined {
    return this.writer.columns;
  }

  /** How many columns are left after `used` of them. */
  room(used: number): number {
    const room = (this.columns ?? Number.POSITIVE_INFINITY) - used;
    return room < LEAST_ROOM ? Number.POSITIVE_INFINITY : room;
  }

  /** Writes whole lines as they are. */
  lines(text: string): void {
    this.append(undefined, this.column > 0 ? `\n${text}` : text, 0);
  }

  /** Lays out one line for `lines`. On a terminal, what is too long goes on under `hang` more spaces. */
  layOut(indent: string, spans: readonly Span[], hang = 0): string {
    const rows = wrap(spans, this.room(indent.length + hang));
    if (rows[0] === '') return '\n';
    return `${indent}${rows.join(`\n${indent}${' '.repeat(hang)}`)}\n`;
  }

  print(indent: string, ...spans: Span[]): void {
    this.lines(this.layOut(indent, spans));
  }

  /** An empty line, except at the very top. */
  gap(): void {
    if (!this.isBlank) this.lines('\n');
  }

  /** Writes where the cursor is. `column` is where that leaves it. */
  append(author: unknown, text: string, column: number): void {
    this.writer.write(this.hasStatus ? this.eraser() + text : text);
    this.hasStatus = false;
    this.isBlank = false;
    this.author = author;
    this.column = column;
  }

  /** Shows text in the rest of the last line, until the next write. For terminals only. */
  status(text: string): void {
    const margin = this.column > 0 ? '  ' : '';
    // Room for the ^C that a terminal echoes: if that wrapped, the line could not be erased.
    const room = (this.columns ?? 0) - this.column - margin.length - 3;
    if (room < 1) return;
    const erase = this.hasStatus ? this.eraser() : '';
    this.writer.write(erase + margin + this.colors.dim(keepStart(text, room)));
    this.hasStatus = true;
  }

  private eraser(): string {
    return `\x1b[${this.column + 1}G\x1b[K`;
  }
}

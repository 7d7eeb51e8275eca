import type { Decoded } from './decode';

/** Characters. A longer line is passed over without being held in memory. */
export const LINE_LIMIT = 64_000_000;

/** A line that is not blank. */
export interface Line {
  /** Counts from 1. */
  readonly number: number;
  readonly text: string;
  /** `unended` is a last line without a line end, which may be whole or may have been cut. */
  readonly flaw: 'length' | 'encoding' | 'unended' | undefined;
}

/** Turns the pieces of a file into its lines. */
export class LineSplitter {
  private number = 0;
  private held = '';
  private tooLong = false;

  /** The lines that this piece completes. */
  add({ text, lossy }: Decoded): Line[] {
    const lines: Line[] = [];
    let start = 0;
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
      this.hold(text.slice(start, end));
      this.release(lines, lossy && this.held.includes('\ufffd') ? 'encoding' : undefined);
      start = end + 1;
    }
    this.hold(text.slice(start));
    return lines;
  }

  /** The last line, if it has no line end. */
  end(): Line[] {
    const lines: Line[] = [];
    this.release(lines, 'unended');
    return lines;
  }

  private hold(piece: string): void {
    this.tooLong ||= this.held.length + piece.length > LINE_LIMIT;
    this.held = this.tooLong ? '' : this.held + piece;
  }

  private release(lines: Line[], flaw: Line['flaw']): void {
    const text = this.held.trim();
    const number = ++this.number;
    if (this.tooLong) lines.push({ number, text, flaw: 'length' });
    else if (text !== '') lines.push({ number, text, flaw });
    this.held = '';
    this.tooLong = false;
  }
}

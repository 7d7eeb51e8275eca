import { decodeFile } from './decode';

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

/** Yields a file's lines in batches: a promise for each line would cost more than parsing it. */
export async function* readLines(path: string): AsyncGenerator<Line[]> {
  let number = 0;
  let held = '';
  let tooLong = false;

  const hold = (piece: string): void => {
    tooLong ||= held.length + piece.length > LINE_LIMIT;
    held = tooLong ? '' : held + piece;
  };
  const release = (lines: Line[], flaw: Line['flaw']): void => {
    const text = held.trim();
    number++;
    if (tooLong) lines.push({ number, text, flaw: 'length' });
    else if (text !== '') lines.push({ number, text, flaw });
    held = '';
    tooLong = false;
  };

  for await (const { text, lossy } of decodeFile(path)) {
    const lines: Line[] = [];
    let start = 0;
    for (let end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', start)) {
      hold(text.slice(start, end));
      release(lines, lossy && held.includes('\ufffd') ? 'encoding' : undefined);
      start = end + 1;
    }
    hold(text.slice(start));
    yield lines;
  }
  const last: Line[] = [];
  release(last, 'unended');
  yield last;
}

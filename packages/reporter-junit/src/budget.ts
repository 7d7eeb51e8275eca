import type { BoundedText } from './bounded-text';
import { content } from './xml';

/** Bytes in a whole report. GitLab refuses one of 30 MB. */
const REPORT_BYTES = 28_000_000;
/** Bytes of captured output in a whole report. */
const OUTPUT_BYTES = 10_000_000;
/** Bytes of the note that a cut adds, at most. */
const NOTE_BYTES = 48;

/** The kinds of text that can be cut, in the order that the budget is spent on them. */
export type TextKind = 'error' | 'failureOutput' | 'otherOutput';

/** Gives as much of a text as the report has room for. */
export type Fit = (kind: TextKind, text: BoundedText) => string;

const encoder = new TextEncoder();

export const byteLength = (text: string): number => encoder.encode(text).length;

/** An upper bound, which holds in an attribute too. */
function writtenBytes(text: string): number {
  return byteLength(content(text)) + 5 * (text.match(/["\t\n]/g)?.length ?? 0);
}

/** The largest size that each text may have for all to fit. Short ones leave more for the others. */
function share(sizes: readonly number[], budget: number): number {
  let room = budget;
  for (const [index, size] of sizes.toSorted((a, b) => a - b).entries()) {
    const even = Math.floor(room / (sizes.length - index));
    if (size > even) return Math.max(0, even);
    room -= size;
  }
  return Infinity;
}

function cutToBytes(text: BoundedText, bytes: number): string {
  let length = Math.min(text.length, bytes);
  let size = writtenBytes(text.start(length));
  while (size > bytes) {
    length = Math.floor((length * bytes) / size);
    size = writtenBytes(text.start(length));
  }
  return text.toString(length);
}

/** Shares a report's bytes out among its texts. A first pass measures, and the second cuts. */
export class Budget {
  private readonly sizes: Record<TextKind, number[]> = {
    error: [],
    failureOutput: [],
    otherOutput: [],
  };
  private markup = 0;

  /** Takes what the first pass writes, which is all but the texts. */
  readonly count = (written: string): void => {
    this.markup += byteLength(written);
  };

  /** The `Fit` of the first pass. */
  readonly measure: Fit = (kind, text) => {
    this.sizes[kind].push(writtenBytes(text.start(text.length)));
    this.markup += NOTE_BYTES;
    return '';
  };

  /** The `Fit` of the second pass. */
  divide(): Fit {
    const { error, failureOutput, otherOutput } = this.sizes;
    const sum = (sizes: readonly number[]): number => sizes.reduce((a, b) => a + b, 0);
    const room = Math.max(0, REPORT_BYTES - this.markup);
    // Errors come first, but leave the output of failures up to a third.
    const forErrors = Math.min(sum(error), room - Math.min(sum(failureOutput), room / 3));
    const forOutput = Math.min(OUTPUT_BYTES, room - forErrors);
    const shares: Record<TextKind, number> = {
      error: share(error, forErrors),
      failureOutput: share(failureOutput, forOutput),
      otherOutput: share(otherOutput, forOutput - sum(failureOutput)),
    };
    return (kind, text) =>
      shares[kind] === Infinity ? text.toString() : cutToBytes(text, shares[kind]);
  }
}

import { diffArrays, diffWordsWithSpace } from 'jsdiff';

/** The search for the shortest diff takes time with the square of this. */
const MOST_EDITS = 1000;
const CONTEXT = 3;

export interface DiffLine {
  readonly side: 'both' | 'expected' | 'actual';
  /** Its text, in pieces that the facing line has or lacks. */
  readonly pieces: readonly { readonly text: string; readonly differs: boolean }[];
  /** Whether it is far from any change. */
  readonly isFar: boolean;
}

function changedLines(side: 'expected' | 'actual', own: string[], facing: string[]): DiffLine[] {
  return own.map((text, index) => {
    const other = own.length === facing.length ? facing[index] : undefined;
    const words =
      other === undefined ? undefined : diffWordsWithSpace(other, text, { maxEditLength: 40 });
    const pieces = words
      ?.filter(({ removed }) => !removed)
      .map(({ value, added }) => ({ text: value, differs: added }));
    return { side, pieces: pieces ?? [{ text, differs: false }], isFar: false };
  });
}

/** The lines of both values. Those that are too different to match up come one after the other. */
export function diffLines(expected: string, actual: string): DiffLine[] {
  const [before, after] = [expected.split('\n'), actual.split('\n')];
  const parts = diffArrays(before, after, { maxEditLength: MOST_EDITS }) ?? [
    { value: before, removed: true, added: false },
    { value: after, removed: false, added: true },
  ];
  return parts.flatMap(({ value, removed, added }, index) => {
    const [previous, next] = [parts[index - 1], parts[index + 1]];
    if (removed) return changedLines('expected', value, next?.added ? next.value : []);
    if (added) return changedLines('actual', value, previous?.removed ? previous.value : []);
    const [head, tail] = [previous ? CONTEXT : 0, next ? CONTEXT : 0];
    const canFold = parts.length > 1 && value.length - head - tail > CONTEXT;
    return value.map(
      (text, line): DiffLine => ({
        side: 'both',
        pieces: [{ text, differs: false }],
        isFar: canFold && line >= head && line < value.length - tail,
      }),
    );
  });
}

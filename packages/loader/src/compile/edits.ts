import { LINE_END } from '../source/places';

/**
 * Where an edit begins or ends in the edited text. Edits keep every line where it was, so the column
 * before editing is all that differs. Lines and columns count from 0.
 * - `kept`: text of the input follows.
 * - `replaced`: what follows stands for the input at `inputColumn`.
 * - `added`: what follows stands for nothing in the input.
 */
export type Shift = readonly [
  line: number,
  column: number,
  inputColumn: number,
  kind: 'kept' | 'replaced' | 'added',
];

interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Changes to a text that leave its lines in place. New text must have no line end. */
export class Edits {
  readonly input: string;
  #edits: Edit[] = [];

  constructor(input: string) {
    this.input = input;
  }

  get isEmpty(): boolean {
    return this.#edits.length === 0;
  }

  replace(start: number, end: number, text: string): void {
    this.#edits.push({ start, end, text });
  }

  /** Insertions at one offset keep the order in which they were made. */
  insert(offset: number, text: string): void {
    this.replace(offset, offset, text);
  }

  /** Takes a range out, and gives its text with the edits that were made inside it. */
  cut(start: number, end: number): string {
    const part = new Edits(this.input.slice(start, end));
    const isInside = (edit: Edit): boolean =>
      edit.start >= start && edit.end <= end && edit.end > start;
    for (const edit of this.#edits.filter(isInside))
      part.replace(edit.start - start, edit.end - start, edit.text);
    this.#edits = this.#edits.filter(edit => !isInside(edit));
    this.replace(start, end, ';');
    return part.apply('').code;
  }

  /** Gives the edited text after `head`, and how its columns have shifted. */
  apply(head: string): { code: string; shifts: Shift[] } {
    const edits = [{ start: 0, end: 0, text: head }, ...this.#edits].sort(
      (a, b) => a.start - b.start || a.end - b.end,
    );
    const shifts: Shift[] = [];
    let [code, offset, line, column, inputColumn] = ['', 0, 0, 0, 0];
    for (const { start, end, text } of edits) {
      const kept = this.input.slice(offset, start);
      const keptLines = kept.split(LINE_END);
      if (keptLines.length > 1) [line, column, inputColumn] = [line + keptLines.length - 1, 0, 0];
      column += keptLines.at(-1)?.length ?? 0;
      inputColumn += keptLines.at(-1)?.length ?? 0;
      shifts.push([line, column, inputColumn, start === end ? 'added' : 'replaced']);

      const removedLines = this.input.slice(start, end).split(LINE_END);
      column += text.length;
      if (removedLines.length > 1)
        [line, column, inputColumn] = [line + removedLines.length - 1, 0, 0];
      inputColumn += removedLines.at(-1)?.length ?? 0;
      shifts.push([line, column, inputColumn, 'kept']);
      code += kept + text + '\n'.repeat(removedLines.length - 1);
      offset = end;
    }
    return { code: code + this.input.slice(offset), shifts };
  }
}

import { clip, counted } from './clip';
import { firstDifference, type Step, sharedStart } from './first-difference';
import { quote } from './print-text';
import { enclose, type Limits, omitted, Printer } from './printer';

const WHOLE: Limits = { characters: 20_000, depth: 24, entries: 500, text: 10_000 };
const INLINE: Limits = { characters: 80, depth: 3, entries: 8, text: 60, inline: true };
const INLINE_LENGTH = 200;

/** What is shown of a pair too large to print: the difference, and a little around it. */
const DIFFERENCE: Limits = { characters: 2000, depth: 8, entries: 50, text: 1000 };
const NEIGHBOUR: Limits = { characters: 200, depth: 3, entries: 10, text: 100 };
const AROUND = { levels: 6, entries: 3, characters: 200 };

type Side = 'left' | 'right';

/** The value with one property or item a line and keys sorted, so that two of them diff well. */
export const printValue = (value: unknown): string => new Printer(WHOLE).print(value);

/** The value on one short line. */
export const printInline = (value: unknown): string =>
  clip(new Printer(INLINE).print(value), INLINE_LENGTH);

function printDifference(value: unknown, other: unknown, indent: string): string {
  if (typeof value !== 'string' || typeof other !== 'string') {
    return new Printer(DIFFERENCE).print(value, indent);
  }
  const from = Math.max(0, sharedStart(value, other) - AROUND.characters);
  return quote(value, { from, limit: 2 * AROUND.characters, keepLines: true });
}

function printSteps(step: Step, rest: readonly Step[], side: Side, indent: string): string {
  const shape = step[side];
  const other = step[side === 'left' ? 'right' : 'left'];
  const [next, ...later] = rest;
  const inner = `${indent}  `;
  const start = Math.max(0, step.index - AROUND.entries);
  const end = Math.min(shape.size, step.index + AROUND.entries + 1);
  const lines = start > 0 ? [omitted(shape, start, 'earlier')] : [];
  for (let index = start; index < end; index++) {
    const { label, value } = shape.entry(index);
    if (index !== step.index) lines.push(label + new Printer(NEIGHBOUR).print(value, inner));
    else if (next) lines.push(label + printSteps(next, later, side, inner));
    else {
      const facing = index < other.size ? other.entry(index) : undefined;
      lines.push(label + printDifference(value, facing?.label === label && facing.value, inner));
    }
  }
  if (end < shape.size) lines.push(omitted(shape, shape.size - end, 'more'));
  return enclose(shape, lines, indent);
}

function printWindow(path: readonly Step[], side: Side): string | undefined {
  const [step, ...rest] = path.slice(-AROUND.levels);
  if (!step) return undefined;
  const above = path.length - AROUND.levels;
  const note = above > 0 ? `… ${counted(above, 'level')} down:\n` : '';
  return note + printSteps(step, rest, side, '');
}

/** Both values as `printValue` gives them or, if that cuts them, the part where they first differ. */
export function printPair(
  actual: unknown,
  expected: unknown,
): { actual: string; expected: string } {
  const left = new Printer(WHOLE);
  const right = new Printer(WHOLE);
  const whole = { actual: left.print(actual), expected: right.print(expected) };
  const path = left.cut || right.cut ? firstDifference(actual, expected) : undefined;
  if (!path) return whole;
  return {
    actual: printWindow(path, 'left') ?? printDifference(actual, expected, ''),
    expected: printWindow(path, 'right') ?? printDifference(expected, actual, ''),
  };
}

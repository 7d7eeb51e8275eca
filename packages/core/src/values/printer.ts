import { counted } from './clip';
import { isObject } from './kind';
import { isPattern } from './pattern';
import { quote } from './print-text';
import { printAtom, type Shape, shapeOf } from './shape';

export interface Limits {
  /** Once this many characters are printed, what is still open is closed with a note. */
  readonly characters: number;
  readonly depth: number;
  /** Entries of one object. */
  readonly entries: number;
  /** Characters of one string. */
  readonly text: number;
  readonly inline?: boolean;
}

const SHORTEST_TEXT = 20;

/** Puts printed entries between the object's brackets. Without `indent`, all on one line. */
export function enclose(shape: Shape, entries: readonly string[], indent?: string): string {
  const { heading, kind } = shape;
  const saysItAll = kind === 'date' || kind === 'regexp' || kind === 'boxed' || kind === 'url';
  if (saysItAll && entries.length === 0) return heading;
  const list = kind === 'array' || kind === 'view' || kind === 'buffer';
  const open = `${heading}${heading && ' '}${list ? '[' : '{'}`;
  const close = list ? ']' : '}';
  if (entries.length === 0) return open + close;
  if (indent === undefined) {
    const space = list ? '' : ' ';
    return open + space + entries.join(', ') + space + close;
  }
  return `${open}\n${entries.map(entry => `${indent}  ${entry},\n`).join('')}${indent}${close}`;
}

export const omitted = (shape: Shape, count: number, which: 'more' | 'earlier'): string =>
  `… ${counted(count, `${which} ${shape.kind === 'object' ? 'key' : 'item'}`)}`;

/** Prints one value within limits. */
export class Printer {
  /** Whether anything was left out. */
  cut = false;
  private left: number;
  private readonly ancestors: object[] = [];

  constructor(private readonly limits: Limits) {
    this.left = limits.characters;
  }

  print(value: unknown, indent = ''): string {
    if (typeof value === 'string') return this.spend(this.text(value));
    if (!isObject(value)) return this.spend(printAtom(value));
    const level = this.ancestors.indexOf(value);
    if (level >= 0) {
      return this.spend(`[Circular, ${counted(this.ancestors.length - level, 'level')} up]`);
    }
    this.ancestors.push(value);
    try {
      if (isPattern(value)) return this.spend(value.toString());
      return this.object(shapeOf(value), indent);
    } catch {
      return this.spend('[object that cannot be read]');
    } finally {
      this.ancestors.pop();
    }
  }

  private spend(text: string): string {
    this.left -= text.length;
    return text;
  }

  private text(text: string): string {
    const limit = Math.max(SHORTEST_TEXT, Math.min(this.limits.text, this.left));
    if (text.length > limit) this.cut = true;
    return quote(text, { limit, keepLines: !this.limits.inline });
  }

  private object(shape: Shape, indent: string): string {
    const { depth, entries, inline } = this.limits;
    const tooDeep = this.ancestors.length > depth;
    const most = tooDeep ? 0 : Math.min(shape.size, entries);
    const inner = inline ? '' : `${indent}  `;
    const printed: string[] = [];
    this.left -= shape.heading.length + indent.length + 4;
    while (printed.length < most && this.left > 0) {
      const { label, value } = shape.entry(printed.length);
      this.left -= inner.length + label.length + 2;
      printed.push(label + this.print(value, inner));
    }
    const oneLine = inline || printed.length === 0;
    if (printed.length < shape.size) {
      this.cut = true;
      printed.push(this.spend(omitted(shape, shape.size - printed.length, 'more')));
    }
    return enclose(shape, printed, oneLine ? undefined : indent);
  }
}

import type { ErrorData, Phase, ReporterContext, SourceLocation } from '@gunner/core';
import type { Screen } from '../terminal/screen';
import { boundary, oneLine, safeLines } from '../terminal/text';
import type { Span } from '../terminal/wrap';
import { counted } from '../wording/phrases';
import { codeFrame } from './code-frame';
import { comparison } from './comparison';
import { shortHeadline } from './headline';

const MOST_ERRORS = 20;
const LINES_AROUND = 2;
const MOST_MESSAGE_LINES = 60;
const MOST_PROPERTIES = 12;
const LONGEST_PROPERTY = 240;
/** Codes that add nothing to the error's name and message. */
const PLAIN_CODE = /^GUNNER_|^ERR_ASSERTION$/;

/** The messages of the other phases say themselves where they come from. */
const PHASES: Partial<Record<Phase, string>> = {
  before: 'In a before hook: ',
  after: 'In an after hook: ',
  teardown: 'In a teardown: ',
};

/** node:assert puts a diff of its own into the message, and two would be one too many. */
const NODE_DIFF = /:(?<=Expected values to be [\w -]+:)\n[\s\S]*|:?\n\+ actual - expected[\s\S]*/;
const FRAME = /^\s+at \S|^[^@\s]*@.+:\d+:\d+$/;

function messageLines({ message, code, actual, expected }: ErrorData): string[] {
  const isDiffed = code === 'ERR_ASSERTION' && actual !== expected;
  const lines = safeLines(message).join('\n');
  return (isDiffed ? lines.replace(NODE_DIFF, '') : lines).trimEnd().split('\n');
}

/** The frames at the end of the stack. Its heading repeats the message, which may end in some too. */
function framesOf({ stack = '', message }: ErrorData): string[] {
  const lines = stack.split('\n');
  const lastOfMessage = message.split('\n').at(-1);
  const headingEnd = Math.max(
    lines.findLastIndex(line => !FRAME.test(line)),
    lastOfMessage ? lines.indexOf(lastOfMessage) : -1,
  );
  return lines.slice(headingEnd + 1);
}

/** Lays out errors: the message, the compared values, the source, the members and the cause. */
export class ErrorPrinter {
  private source: { file: string; lines: readonly string[] | undefined } | undefined;
  /** The lines whose source this failure has shown. */
  private readonly framed = new Set<string>();

  constructor(
    private readonly screen: Screen,
    private readonly context: ReporterContext,
  ) {}

  /** The errors of one failure. */
  all(errors: readonly ErrorData[]): string {
    this.framed.clear();
    const shown = errors.slice(0, MOST_ERRORS).map(error => {
      const isUnnamed = error.phase === 'uncaught' && !/^(Uncaught|Unhandled)/.test(error.message);
      return this.one(error, '  ', isUnnamed ? 'Uncaught ' : (PHASES[error.phase] ?? ''));
    });
    if (errors.length > MOST_ERRORS) {
      shown.push(this.note('  ', `… ${counted(errors.length - MOST_ERRORS, 'more error')}`));
    }
    return shown.join('\n');
  }

  private one(error: ErrorData, indent: string, lead: string): string {
    const { actual, expected, errors = [], cause } = error;
    // As in "Expected 3 not to equal 3", which leaves nothing to add.
    const isTold = actual === expected && error.message.includes(` ${actual}`);
    const compared = actual !== undefined && expected !== undefined && !isTold;
    const blocks = [
      this.message(error, indent, lead, compared && actual !== expected) +
        this.properties(error, indent),
      compared ? comparison(this.screen, indent, expected, actual) : '',
      this.place(error, indent),
      ...errors.map((member, index) => this.one(member, `${indent}  `, `${index + 1}) `)),
      cause ? this.one(cause, indent, 'Caused by ') : '',
    ];
    return blocks.filter(Boolean).join('\n');
  }

  private message(error: ErrorData, indent: string, lead: string, isDiffed: boolean): string {
    const { screen } = this;
    const { red, yellow } = screen.colors;
    const [first = '', ...rest] = messageLines(error);
    const heading: Span[] = [
      [lead, yellow],
      [oneLine(error.name) + (first && ': ') + (isDiffed ? shortHeadline(first) : first), red],
    ];
    const shown = rest.slice(0, MOST_MESSAGE_LINES - 1);
    const cut = rest.length - shown.length;
    return (
      screen.layOut(indent, heading) +
      shown.map(line => screen.layOut(indent, [line])).join('') +
      (cut > 0 ? this.note(indent, `… ${counted(cut, 'more line')} of the message`) : '')
    );
  }

  private properties({ code, message, properties }: ErrorData, indent: string): string {
    const { screen } = this;
    const all = Object.entries(properties ?? {});
    if (code && !PLAIN_CODE.test(code) && !message.includes(code)) all.unshift(['code', code]);
    const shown = all.slice(0, MOST_PROPERTIES).map(([name, value]) => {
      const cut = value.length > LONGEST_PROPERTY;
      const text = cut ? `${value.slice(0, boundary(value, LONGEST_PROPERTY))}…` : value;
      return screen.layOut(
        `${indent}  `,
        [[`${oneLine(name)}: `, screen.colors.dim], oneLine(text)],
        2,
      );
    });
    const more = all.length - shown.length;
    return shown.join('') + (more > 0 ? this.note(`${indent}  `, `… and ${more} more`) : '');
  }

  /** Places are never wrapped, so that a terminal can make links of them. */
  private place(error: ErrorData, indent: string): string {
    const { dim, cyan } = this.screen.colors;
    const { location, testLocation } = error;
    const frames = this.context.trace ? framesOf(error) : [];
    const stack = frames.map(frame => `${indent}${dim(this.shorten(frame.trim()))}\n`).join('');
    const at = (place: SourceLocation, lead: string): string => {
      const name = `${oneLine(place.file)}:${place.line}:${place.column}`;
      return `${indent}${lead}${cyan(name)}\n${this.frame(place, indent)}`;
    };
    // The errors of one failure often come from the same line of the test.
    const isNew = testLocation && !this.framed.has(`${testLocation.file}:${testLocation.line}`);
    return [location && at(location, ''), isNew && at(testLocation, dim('Called from ')), stack]
      .filter(Boolean)
      .join('\n');
  }

  private frame(location: SourceLocation, indent: string): string {
    const { file, line } = location;
    if (this.framed.has(`${file}:${line}`)) return '';
    // Only a failure's first place gets the lines around it, so that the whole fits on a screen.
    const around = this.framed.size === 0 ? LINES_AROUND : 0;
    this.framed.add(`${file}:${line}`);
    if (this.source?.file !== file) this.source = { file, lines: this.context.readSource(file) };
    return codeFrame(this.screen, indent, this.source.lines ?? [], location, around);
  }

  private shorten(frame: string): string {
    const { cwd } = this.context;
    if (cwd.length < 2) return oneLine(frame);
    let short = frame;
    for (const folder of [`file://${cwd}/`, `${cwd}/`, `${cwd}\\`]) {
      short = short.replace(`(${folder}`, '(').replace(` ${folder}`, ' ');
    }
    return oneLine(short);
  }

  private note(indent: string, text: string): string {
    return this.screen.layOut(indent, [[text, this.screen.colors.dim]]);
  }
}

import type { EventMap, RunEvents, TestInfo } from '@gunner/core';
import type { Style } from '../terminal/colors';
import type { Screen } from '../terminal/screen';
import { brief, oneLine } from '../terminal/text';
import type { Span } from '../terminal/wrap';
import { briefError, counted, timeText, titleOf } from '../wording/phrases';
import type { Position } from './logs';

/** An open suite. */
interface Level {
  /** For its tests. */
  readonly indent: string;
  /** The length of its tests' paths. A subtest's is longer. */
  readonly depth: number;
  /** The file that was named last. */
  file: string | null;
}

class List implements Position {
  private level: Level = { indent: '', depth: 0, file: null };
  private readonly outerLevels: Level[] = [];
  /** How many tests have a heading, since their subtests are being listed. */
  private parents = 0;
  /** A top-level suite starts again for tests that were added late. */
  private lastTop: string | undefined;
  private readonly tick: string;
  private readonly wraps: boolean;

  constructor(
    private readonly screen: Screen,
    private readonly slow: number,
  ) {
    this.tick = `${screen.colors.green('✓')} `;
    this.wraps = screen.columns !== undefined;
  }

  get indent(): string {
    return this.level.indent + '  '.repeat(this.parents);
  }

  enter({ suite }: EventMap['suite:start']): void {
    const { screen, level } = this;
    const isTop = this.outerLevels.length === 0;
    const title = oneLine(suite.title);
    const named = suite.file !== null && suite.file !== level.file && suite.file !== suite.title;
    const file = named ? oneLine(suite.file) : '';
    if (!isTop || suite.id !== this.lastTop) {
      if (isTop) screen.gap();
      const { bold, dim } = screen.colors;
      if (title) screen.print(level.indent, [title, bold], [file && `  ${file}`, dim]);
      else if (file) screen.print(level.indent, [file, bold]);
    }
    if (isTop) this.lastTop = suite.id;
    this.outerLevels.push(level);
    this.level = {
      indent: title || file ? `${level.indent}  ` : level.indent,
      depth: suite.path.length + (suite.title ? 1 : 0),
      file: suite.file,
    };
  }

  leave(): void {
    this.level = this.outerLevels.pop() ?? this.level;
  }

  passed({ test, duration, attempts, expectedFailure }: EventMap['test:pass']): void {
    const { green, yellow, dim } = this.screen.colors;
    if (attempts > 1 || expectedFailure || duration >= this.slow || this.wraps) {
      const flaky = attempts > 1 ? ` (flaky: passed on attempt ${attempts})` : '';
      const expected = expectedFailure
        ? ` (failed as expected: ${briefError([expectedFailure])})`
        : '';
      const notes: Span[] = [[flaky, yellow], [expected, dim], this.time(duration)];
      this.line(test, ['✓', flaky ? yellow : green], titleOf(test.title), ...notes);
    } else {
      this.screen.lines(`${this.place(test)}${this.tick}${titleOf(test.title)}\n`);
    }
  }

  failed({ test, duration, attempts }: EventMap['test:fail']): void {
    const { red, dim } = this.screen.colors;
    const tries = attempts > 1 ? ` (${counted(attempts, 'attempt')})` : '';
    this.line(test, ['✗', red], [titleOf(test.title), red], [tries, dim], this.time(duration));
  }

  retried({ test, attempt, errors }: EventMap['test:retry']): void {
    const { yellow, dim } = this.screen.colors;
    const note = ` (attempt ${attempt} failed: ${briefError(errors)})`;
    this.line(test, ['↻', yellow], [titleOf(test.title) + note, dim]);
  }

  passedOver({ test, reason }: EventMap['test:skip'], mark: [string, Style], word: string): void {
    const note = reason ? ` (${word}: ${brief(reason)})` : ` (${word})`;
    this.line(test, mark, [titleOf(test.title) + note, this.screen.colors.dim]);
  }

  errored({ error, file }: EventMap['run:error']): void {
    const { screen } = this;
    const inSuite = this.outerLevels.length > 0;
    // One that belongs nowhere, such as "No tests ran", is told once, with the failures.
    if (!inSuite && file === null) return;
    if (!inSuite) screen.gap();
    const isKnown = file === null || file === this.level.file || error.message.includes(file);
    const where = isKnown ? '' : `${oneLine(file)}: `;
    screen.lines(
      screen.layOut(this.indent, [[`! ${where}${briefError([error])}`, screen.colors.red]], 2),
    );
  }

  private time(duration: number): Span {
    return duration >= this.slow ? [` ${timeText(duration)}`, this.screen.colors.yellow] : '';
  }

  private line(test: TestInfo, mark: Span, ...spans: Span[]): void {
    this.screen.lines(this.screen.layOut(this.place(test), [mark, ' ', ...spans], 2));
  }

  /** Prints the headings that the test's line needs above it, and gives its indentation. */
  private place({ file, path, parent }: TestInfo): string {
    const { screen, level } = this;
    if (parent === null) {
      this.parents = 0;
      if (file === level.file) return level.indent;
    }
    if (file !== level.file && file !== null) {
      screen.print(this.indent, [oneLine(file), screen.colors.dim]);
    }
    level.file = file;
    const parents = parent === null ? [] : path.slice(level.depth);
    for (const title of parents.slice(this.parents)) {
      screen.lines(screen.layOut(this.indent, [['▸ ', screen.colors.dim], titleOf(title)], 2));
      this.parents++;
    }
    this.parents = parents.length;
    return this.indent;
  }
}

/** Prints a line for each test as it ends, under the heading of its suite. */
export function showList(events: RunEvents, screen: Screen, slow: number): Position {
  const list = new List(screen, slow);
  const { yellow, cyan } = screen.colors;
  events.on('suite:start', event => list.enter(event));
  events.on('suite:end', () => list.leave());
  events.on('test:pass', event => list.passed(event));
  events.on('test:fail', event => list.failed(event));
  events.on('test:retry', event => list.retried(event));
  events.on('test:skip', event => list.passedOver(event, ['-', yellow], 'skipped'));
  events.on('test:todo', event => list.passedOver(event, ['?', cyan], 'to do'));
  events.on('run:error', event => list.errored(event));
  return list;
}

import type { Suite } from '../define/suite';
import { host } from '../host';
import { Uses } from './ids';

/** What a run remembers from one selection to the next. */
export class SelectionHistory {
  /** How many of each suite's children have had their turn. A run takes each test once. */
  readonly cursors = new Map<Suite, number>();
  /** For files that are run by line: the lines where their tests and suites were defined. */
  readonly definedLines = new Map<string, number[]>();
  /** How many tests the filters left out. */
  filtered = 0;
  private readonly usesByFile = new Map<string, Uses>();
  private readonly files = new Map<string, string>();

  constructor(
    private readonly cwd: string,
    readonly seed: number | undefined,
  ) {}

  copy(): SelectionHistory {
    const copy = new SelectionHistory(this.cwd, this.seed);
    for (const [suite, cursor] of this.cursors) copy.cursors.set(suite, cursor);
    for (const [file, lines] of this.definedLines) copy.definedLines.set(file, lines);
    for (const [file, uses] of this.usesByFile) copy.usesByFile.set(file, uses.copy());
    return copy;
  }

  /** The titles of a file's top-level suites. */
  usesIn(file: string): Uses {
    const uses = this.usesByFile.get(file) ?? new Uses();
    this.usesByFile.set(file, uses);
    return uses;
  }

  /** A file's name in events. A name that is one already stays as it is. */
  relative(file: string): string {
    let relative = this.files.get(file);
    if (relative === undefined) {
      relative = host.relative(this.cwd, file);
      this.files.set(file, relative).set(relative, relative);
    }
    return relative;
  }
}

import type { Suite } from '../define/suite';
import { host } from '../host';
import { TitleCounts } from './ids';

/** How many tests a file has defined, and how many of those were not selected. */
export interface FileCounts {
  defined: number;
  leftOut: number;
}

/** What a run remembers from one selection to the next. It keeps no suite alive. */
export class SelectionHistory {
  /** For files that are run by line: the lines where their tests and suites were defined. */
  readonly definedLines: Map<string, number[]>;
  /** How many tests the filters would have chosen, had it not been for `only`. */
  leftOutByOnly = 0;
  private readonly seen = new WeakMap<Suite, number>();
  private readonly counts = new Map<string | null, FileCounts>();
  private readonly titlesByFile = new Map<string, TitleCounts>();
  private readonly names: Map<string, string>;

  constructor(
    private readonly cwd: string,
    readonly seed: number | undefined,
    private readonly original?: SelectionHistory,
  ) {
    this.definedLines = original?.definedLines ?? new Map();
    this.names = original?.names ?? new Map();
  }

  /** A history that starts as this one, for a selection that is not to count. */
  copy(): SelectionHistory {
    return new SelectionHistory(this.cwd, this.seed, this);
  }

  get isCopy(): boolean {
    return this.original !== undefined;
  }

  /** How many of a suite's children have been through selection. A run takes each test once. */
  seenChildren(suite: Suite): number | undefined {
    return this.seen.get(suite) ?? this.original?.seenChildren(suite);
  }

  markSeen(suite: Suite): void {
    this.seen.set(suite, suite.children.length);
  }

  countsOf(file: string | null): FileCounts {
    const counts = this.counts.get(file) ?? { defined: 0, leftOut: 0 };
    this.counts.set(file, counts);
    return counts;
  }

  get anyLeftOut(): boolean {
    return [...this.counts.values()].some(({ leftOut }) => leftOut > 0);
  }

  /** The titles of a file's top-level suites. */
  titlesIn(file: string): TitleCounts {
    const titles =
      this.titlesByFile.get(file) ??
      this.original?.titlesByFile.get(file)?.copy() ??
      new TitleCounts();
    this.titlesByFile.set(file, titles);
    return titles;
  }

  /** A file's name in events. A name that is one already stays as it is. */
  relative(file: string): string {
    let relative = this.names.get(file);
    if (relative === undefined) {
      relative = host.relative(this.cwd, file);
      this.names.set(file, relative).set(relative, relative);
    }
    return relative;
  }
}

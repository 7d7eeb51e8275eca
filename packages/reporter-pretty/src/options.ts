import { checkReporterOptions, type ReporterOptions } from '@gunner/core';

/** The options of `pretty`. */
export interface PrettyOptions extends ReporterOptions {
  /** `'list'`, the default, prints a line for each test. `'dot'` prints a character. */
  style?: 'list' | 'dot' | undefined;
  /** The list shows a test's time from this many milliseconds up. 100 by default. */
  slow?: number | undefined;
}

export function checkOptions(options: unknown): void {
  checkReporterOptions('pretty', options, {
    style: ["'list' or 'dot'", value => value === 'list' || value === 'dot'],
    slow: ['milliseconds, 0 or more', value => typeof value === 'number' && value >= 0],
  });
}

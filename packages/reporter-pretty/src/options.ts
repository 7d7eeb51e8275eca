import type { ReporterOptions } from '@gunner/core';

/** The options of `pretty`. */
export interface PrettyOptions extends ReporterOptions {
  /** `'list'`, the default, prints a line for each test. `'dot'` prints a character. */
  style?: 'list' | 'dot' | undefined;
  /** The list shows a test's time from this many milliseconds up. 100 by default. */
  slow?: number | undefined;
}

const shown = (value: unknown): string =>
  typeof value === 'string' ? `'${value}'` : String(value);

export function checkOptions(options: PrettyOptions): void {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(
      `pretty takes an object of options, not ${shown(options)}. For a file, write pretty({ output: 'report.txt' }).`,
    );
  }
  // The factory was passed as a reporter and got the events. Core says so, in better words.
  if ('on' in options) return;
  const { output: _, style = 'list', slow = 0, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw new TypeError(`pretty has no option "${unknown}". It has output, style and slow.`);
  }
  if (style !== 'list' && style !== 'dot') {
    throw new TypeError(`The style of pretty must be 'list' or 'dot', not ${shown(style)}.`);
  }
  if (typeof slow !== 'number' || !(slow >= 0)) {
    throw new TypeError(
      `The slow option of pretty must be milliseconds, 0 or more, not ${shown(slow)}.`,
    );
  }
}

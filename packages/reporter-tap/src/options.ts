import { checkReporterOptions, type ReporterOptions } from '@gunner/core';

/** The options of `tap()`. */
export interface TapOptions extends ReporterOptions {
  /** 13, the default, is one flat list that every reader takes. 14 nests suites as subtests. */
  version?: 13 | 14 | undefined;
}

export function checkOptions(options: unknown): void {
  checkReporterOptions('tap', options, {
    version: ['13 or 14', value => value === 13 || value === 14],
  });
}

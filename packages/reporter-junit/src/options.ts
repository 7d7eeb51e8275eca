import { checkReporterOptions, type ReporterOptions } from '@gunner/core';

/** The options of `junit()`. */
export interface JunitOptions extends ReporterOptions {
  /** Leaves out `file` on cases, which the schema of Jenkins' xUnit plugin does not allow. */
  strict?: boolean | undefined;
}

export function checkOptions(options: unknown): void {
  checkReporterOptions('junit', options, {
    strict: ['true or false', value => typeof value === 'boolean'],
  });
}

import {
  Gunner as CoreGunner,
  type Reporter,
  type RunOptions,
  type RunResults,
  type Stored,
} from '@gunner/core';
import { pretty } from '@gunner/reporter-pretty';
import { builtInReporters } from './reporters/built-in';

interface NamingOptions extends Omit<RunOptions, 'reporter'> {
  /** One reporter or several, in place of the default. A built-in one can be given as `name[=file]`. */
  reporter?: string | Reporter | readonly (string | Reporter)[] | undefined;
}

/** A suite of tests and hooks, printed by `pretty`. Tests that are never run fail the process. */
export class Gunner<S extends Stored = Stored> extends CoreGunner<S> {
  protected static override readonly defaults = { reporter: pretty(), mustRun: true };

  /** Runs the tests, and resolves to their results whether or not they fail. Each call starts fresh. */
  override async run(options: NamingOptions = {}): Promise<RunResults> {
    const given = [options?.reporter ?? []].flat();
    if (!given.some(entry => typeof entry === 'string')) return super.run(options as RunOptions);
    const { log, logs, standalone } = options;
    const reporter = builtInReporters(given, log ?? logs ?? standalone ?? true);
    return super.run({ ...options, reporter });
  }
}

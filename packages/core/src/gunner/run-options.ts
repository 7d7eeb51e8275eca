import { check, rules } from '../define/option-checks';
import type { Suite } from '../define/suite';
import type { EngineOptions, RunOptions } from '../engine/options';
import type { Reporter } from '../report/reporter';
import { refuseOptions } from '../run/start';

/** The options of a `Gunner`'s `run()`. */
export interface GunnerRunOptions extends Omit<RunOptions, 'reporter'> {
  /** One reporter or several, in place of the default. The `gunner` package also takes built-in names. */
  reporter?: string | Reporter | readonly (string | Reporter)[] | undefined;
}

/** What a runner that extends `Gunner` can change about `run()`. */
export interface GunnerDefaults {
  /** The reporter for when `run()` is given none. */
  reporter?: Reporter;
  /** Fail the process if it ends without `run()` having been called. */
  mustRun?: boolean;
  /** Makes reporters of a `reporter` option that is or holds a name. It throws for a wrong one. */
  reportersFor?(given: unknown, options: Omit<RunOptions, 'reporter'>): Reporter[];
}

const isReporter = (value: unknown): value is Reporter => typeof value === 'function';

/** @internal */
export function toEngineOptions(
  given: GunnerRunOptions,
  defaults: GunnerDefaults,
  suite: Suite,
): EngineOptions {
  try {
    check('The options of run()', given, rules.object);
    const { reporter, ...rest } = given;
    const options = { defaultReporter: defaults.reporter, ...rest };
    if (reporter === undefined) return options;
    const list = [reporter].flat();
    if (defaults.reportersFor && list.some(item => typeof item === 'string')) {
      return { ...options, reporter: defaults.reportersFor(reporter, rest) };
    }
    check('The option "reporter" of the run', reporter, rules.reporters);
    return { ...options, reporter: list.filter(isReporter) };
  } catch (thrown) {
    return refuseOptions(thrown, suite);
  }
}

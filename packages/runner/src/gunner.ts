import { Gunner as CoreGunner, type GunnerDefaults, type Stored } from '@gunner/core';
import { pretty } from '@gunner/reporter-pretty';
import { builtInReporters } from './reporters/built-in';

/** A suite of tests and hooks, printed by `pretty`. Tests that are never run fail the process. */
export class Gunner<S extends Stored = Stored> extends CoreGunner<S> {
  protected static override readonly defaults: GunnerDefaults = {
    reporter: pretty(),
    mustRun: true,
    reportersFor: (given, { log, logs, standalone }) =>
      builtInReporters([given].flat(), log ?? logs ?? standalone ?? true),
  };
}

import { Gunner as CoreGunner, type Stored } from '@gunner/core';
import { pretty } from '@gunner/reporter-pretty';

/** A suite of tests and hooks, printed by `pretty`. Tests that are never run fail the process. */
export class Gunner<S extends Stored = Stored> extends CoreGunner<S> {
  protected static override readonly defaults = { reporter: pretty(), mustRun: true };
}

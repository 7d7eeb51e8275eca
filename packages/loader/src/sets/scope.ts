import type Module from 'node:module';
import { FileUnit } from './file-unit';
import { GivenUnit } from './given-unit';
import { loadables } from './module-class';
import type { StandIn, StandInUnit } from './replacements';
import type { Unit } from './unit';

/** The instances that imports lead to. A set has a new scope after a reset, and for each isolation. */
export class Scope {
  /** `require.cache`, which tests may change. */
  readonly cache: NodeJS.Dict<Module> = Object.create(null);
  /** What Node's `import` has loaded, which deleting from `require.cache` does not undo. */
  readonly imported = new Map<string, Unit>();
  readonly standIns = new Map<StandIn, StandInUnit>();
  /** The scope that an isolated one is inside. */
  readonly outer: Scope | undefined;

  constructor(outer?: Scope) {
    this.outer = outer;
  }

  get(id: string): Unit | undefined {
    const module = this.cache[id];
    if (!module) return undefined;
    const loadable = loadables.get(module);
    return loadable instanceof FileUnit ? loadable : new GivenUnit(id, () => module.exports);
  }

  standInUnit(standIn: StandIn): StandInUnit | undefined {
    return this.standIns.get(standIn) ?? this.outer?.standInUnit(standIn);
  }

  get units(): FileUnit[] {
    return Object.keys(this.cache)
      .map(id => this.get(id))
      .filter(unit => unit instanceof FileUnit);
  }

  /** Forgets everything but what `keeps` picks. */
  clear(keeps: (unit: Unit) => boolean = () => false): void {
    for (const id of Object.keys(this.cache)) {
      const unit = this.get(id);
      if (!unit || !keeps(unit)) delete this.cache[id];
    }
    for (const [id, unit] of this.imported) if (!keeps(unit)) this.imported.delete(id);
    for (const [standIn, unit] of this.standIns) if (!keeps(unit)) this.standIns.delete(standIn);
  }
}

import { fileGlobals } from '../sharing/file-globals';
import type { Observer } from '../sharing/observer';
import { snapshotsOfExports, type Watched, watchVariables } from '../sharing/snapshot';
import { FileUnit } from './file-unit';
import type { Edge, Unit } from './unit';

const isBuiltin = (unit: Unit): boolean => unit.id.startsWith('node:') && !('standIn' in unit);

/** So few names are quicker to search for than a source is to split into words. */
const FEW = 50;

const inOnlyOne = (first: ReadonlySet<string>, second: ReadonlySet<string>): string[] =>
  [...first, ...second].filter(name => first.has(name) !== second.has(name));

/** Dependencies that were evaluated for an earlier test file, and that nothing ties to it. */
export class SharedDependencies {
  readonly #units = new Map<string, FileUnit>();
  /** For the dependencies that the project imports itself: their exports and variables before it had them. */
  readonly #pristine = new WeakMap<FileUnit, readonly Watched[]>();
  readonly #timesBound = new Map<string, number>();
  /** For each module, the globals that its source is known not to name. */
  readonly #unnamed = new WeakMap<FileUnit, Set<string>>();

  /**
   * Gives a dependency with all that it imports, if evaluating them anew would give the same.
   * `holds` says whether an import would lead to the same module again.
   */
  find(id: string, holds: (edge: Edge, importer: FileUnit) => boolean): Set<FileUnit> | undefined {
    const root = this.#units.get(id);
    if (!root) return undefined;
    const globals = fileGlobals();
    const differences = new Map<ReadonlySet<string>, string[]>();
    const closure = new Set([root]);
    for (const unit of closure) {
      const { environment = [], globals: before = globals } = unit.observed ?? {};
      if (this.#units.get(unit.id) !== unit) return undefined;
      for (const [name, value] of environment) if (process.env[name] !== value) return undefined;
      if (!differences.has(before)) differences.set(before, inOnlyOne(globals, before));
      if (this.#namesAny(unit, differences.get(before) ?? [])) return undefined;
      for (const edge of unit.edges.values()) {
        if (!holds(edge, unit)) return undefined;
        if (edge.unit instanceof FileUnit) closure.add(edge.unit);
      }
    }
    return closure;
  }

  /** Nothing sees `typeof window` where there is no such global, so for those that have come or gone the source must tell. */
  #namesAny(unit: FileUnit, globals: readonly string[]): boolean {
    const unnamed = this.#unnamed.get(unit);
    const unknown = unnamed ? globals.filter(name => !unnamed.has(name)) : globals;
    if (unknown.length === 0) return false;
    const source = unit.program?.source ?? '';
    const words =
      unknown.length > FEW || unknown.some(name => source.includes(name))
        ? new Set(source.match(/[\w$]+/g))
        : undefined;
    if (unknown.some(name => words?.has(name))) return true;
    this.#unnamed.set(unit, new Set([...(unnamed ?? []), ...unknown]));
    return false;
  }

  /** Whether a package has belonged to enough test files that watching it again would be a waste. */
  isNeverShared(root: string): boolean {
    // Once may be chance, as when it was the first to make Node set a global of its own.
    return (this.#timesBound.get(root) ?? 0) >= 2;
  }

  /** Notes the state of a dependency that the project is about to get. */
  handOver(unit: FileUnit): void {
    if (this.#pristine.has(unit)) return;
    const watched: Watched[] = snapshotsOfExports(unit.exports);
    const inPackage = new Set([unit]);
    for (const { readState, edges } of inPackage) {
      if (readState) watched.push(...watchVariables(readState));
      for (const next of edges.keys())
        if (next instanceof FileUnit && next.observed?.root === unit.observed?.root)
          inPackage.add(next);
    }
    this.#pristine.set(unit, watched);
  }

  /** At the end of a test file, keeps those of its dependencies that can serve the next, and drops the others. */
  keep(units: readonly FileUnit[], { boundToFile }: Observer): void {
    for (const root of boundToFile)
      this.#timesBound.set(root, (this.#timesBound.get(root) ?? 0) + 1);
    for (const unit of units) {
      const isChanged = this.#pristine.get(unit)?.some(snapshot => snapshot.hasChanged);
      if (isChanged && unit.observed) boundToFile.add(unit.observed.root);
    }
    const kept = new Set<Unit>(
      units.filter(
        ({ state, observed, instance }) =>
          state === 'done' && observed && !boundToFile.has(observed.root) && !instance?.ready,
      ),
    );
    for (let size = -1; size !== kept.size; ) {
      size = kept.size;
      for (const unit of units) {
        for (const target of kept.has(unit) ? unit.edges.keys() : [])
          if (!kept.has(target) && !isBuiltin(target)) kept.delete(unit);
      }
    }
    for (const unit of units) {
      if (kept.has(unit)) this.#share(unit);
      else if (this.#units.get(unit.id) === unit) this.#units.delete(unit.id);
    }
  }

  #share(unit: FileUnit): void {
    this.#units.set(unit.id, unit);
    // Its first importer would keep all modules of that test file alive.
    if (unit.module.parent) unit.module.parent = null;
  }
}

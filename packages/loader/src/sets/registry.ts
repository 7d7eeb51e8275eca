import type Module from 'node:module';
import { dirname, isAbsolute, resolve } from 'node:path';
import type { ImportKind, Interop, ModulesOptions } from '../contract/options';
import { allowCompiledPrograms } from '../evaluate/child-programs';
import { recordImport } from '../evaluate/import-records';
import { providedAs } from '../evaluate/providers';
import { copyExports } from '../evaluate/views';
import { resolveByNode } from '../resolve/by-node';
import { builtinId, isAssert, isRelative } from '../resolve/ids';
import { notFound } from '../resolve/not-found';
import { resolverFor } from '../resolve/resolver';
import { assertForCompiledCode } from '../scripts/assert';
import { startMappingStacks } from '../scripts/stacks';
import { forgetFileGlobals } from '../sharing/file-globals';
import { Observer } from '../sharing/observer';
import { isGunner, isInstalled, needsCompiler } from '../source/file-kind';
import { realpathSync } from '../source/file-system';
import { FileUnit, type UnitHost } from './file-unit';
import { GivenUnit } from './given-unit';
import { HOOKABLE, isResolveHooked, SetModule } from './module-class';
import { type Profile, profileFor } from './profile';
import { Replacements, runningFactories, type StandIn, StandInUnit } from './replacements';
import { Scope } from './scope';
import type { Edge, Unit } from './unit';

/** Who asks for a module, and how. */
export interface Asking {
  readonly file: string;
  readonly kind: ImportKind;
  readonly interop: Interop;
  readonly unit?: FileUnit | undefined;
  readonly module?: Module | undefined;
  /** Passes over a replacement. */
  readonly wantsActual?: boolean | undefined;
}

/** Loads a dependency somewhere else than in this set. */
export type Outside = (id: string, kind: ImportKind) => unknown;

/** The id of a module that is no file. */
export const virtualId = (specifier: string, from: string): string =>
  isRelative(specifier) || isAbsolute(specifier) ? resolve(dirname(from), specifier) : specifier;

/** The project's JavaScript that TypeScript imports, directly or not, may leave out extensions too. */
function isBehindTypeScript(module: Module | null | undefined): boolean {
  const importer = module && !isInstalled(module.filename) ? module.parent : undefined;
  return importer ? needsCompiler(importer.filename) || isBehindTypeScript(importer) : false;
}

const ownExports = new Map<string, unknown>();

/** Gunner's packages are one for the process. Each ES module of theirs only passes on the CommonJS beside it. */
function requireOwn(id: string): unknown {
  if (!ownExports.has(id)) ownExports.set(id, require(id.replace(/\.mjs$/, '.cjs')));
  return ownExports.get(id);
}

/** Decides which instance each import of a set leads to. */
export class Registry {
  readonly profile: Profile;
  readonly replacements = new Replacements();
  readonly observer = new Observer();
  readonly base = new Scope();
  scope = this.base;
  readonly #host: UnitHost;
  readonly #options: () => ModulesOptions;
  readonly #outside: Outside | undefined;
  readonly #given = new Map<string, Unit>();
  /** A dependency that was here before and is gone was removed on purpose, so it must be a new one. */
  readonly #seen = new Set<string>();
  /** Whether Node's own `require` would find the same. Asking it spares a project without dependencies the resolver. */
  readonly #resolvesAsNode: boolean;
  #shares: boolean;
  #sharable: FileUnit[] = [];

  constructor(host: UnitHost, options: () => ModulesOptions, outside?: Outside) {
    this.#host = host;
    this.#options = options;
    this.#outside = outside;
    this.#shares = options().share ?? true;
    this.profile = profileFor(options());
    this.#resolvesAsNode = !options().resolve && this.profile.programs.interop === 'node';
  }

  get shares(): boolean {
    return this.#shares && this.scope === this.base;
  }

  resolve(specifier: string, { file, kind, interop, module }: Asking): string | undefined {
    const conditions = interop === 'babel' ? 'require' : kind;
    if (!module || conditions === 'import' || !isResolveHooked()) {
      const asksNode =
        module &&
        conditions === 'require' &&
        this.#resolvesAsNode &&
        !isInstalled(file) &&
        !needsCompiler(file);
      return (
        (asksNode && resolveByNode(specifier, module)) ||
        this.profile.resolver.resolve(specifier, file, conditions) ||
        (!this.#options().resolve && isBehindTypeScript(module)
          ? resolverFor(undefined, 'vite').resolve(specifier, file, conditions)
          : undefined)
      );
    }
    const hooked = String(SetModule._resolveFilename(specifier, module));
    return builtinId(hooked) ?? hooked;
  }

  /** Finds the module that is asked for, without evaluating it. */
  find(specifier: string, asking: Asking): Unit {
    const unit = this.#find(specifier, asking);
    if (asking.unit?.observed) asking.unit.edges.set(unit, { specifier, kind: asking.kind, unit });
    return unit;
  }

  /** The module of a test file. No alias or replacement applies to it. */
  entry(file: string): Unit {
    const id = realpathSync(file);
    recordImport(undefined, file, id);
    return this.scope.get(id) ?? this.#create(id);
  }

  #find(specifier: string, asking: Asking): Unit {
    const { file, kind, interop } = asking;
    const provider = this.#providerOf(specifier);
    const id = provider ? specifier : this.resolve(specifier, asking);
    if (!provider) recordImport(asking.unit?.file, specifier, id);
    const standIn = this.#standInFor(specifier, id, asking);
    if (standIn) return this.#standInUnit(standIn);
    if (provider)
      return this.#givenUnit(`provided ${specifier} ${file}`, () => provider(file), true);
    if (!id) throw notFound(specifier, file, interop === 'babel' ? 'require' : kind);
    if (id.startsWith('node:')) return this.#builtin(id, asking.unit);
    if (isGunner(id)) return this.#givenUnit(id, () => requireOwn(id), true);
    const outside = this.#outside;
    if (outside && this.profile.programs.isDependency(id))
      return this.#givenUnit(id, () => outside(id, kind));

    const asNode = kind === 'import' && interop === 'node';
    const unit =
      (asNode ? this.scope.imported.get(id) : undefined) ??
      this.scope.get(id) ??
      this.#adopt(id) ??
      this.#create(id, asking.module);
    if (asNode) this.scope.imported.set(id, unit);
    return unit;
  }

  #providerOf(specifier: string): ((importer: string) => unknown) | undefined {
    const { provide } = this.#options();
    const key = provide && providedAs(specifier, name => Object.hasOwn(provide, name));
    return key ? provide?.[key] : undefined;
  }

  #standInFor(specifier: string, id: string | undefined, asking: Asking): StandIn | undefined {
    if (asking.wantsActual || this.replacements.isEmpty) return undefined;
    // Vitest leaves dependencies to Node, so its mocks never reach them.
    if (asking.unit?.observed && this.profile.programs.interop === 'vite') return undefined;
    const { file, kind } = asking;
    const standIn = this.replacements.find(
      id ?? virtualId(specifier, file),
      id !== undefined,
      specifier,
      file,
      kind,
    );
    return standIn && !runningFactories().some(unit => unit.standIn === standIn)
      ? standIn
      : undefined;
  }

  #standInUnit(standIn: StandIn): Unit {
    standIn.imported = true;
    const known = this.scope.standInUnit(standIn);
    if (known) return known;
    const unit = new StandInUnit(standIn);
    (standIn.options.keep ? this.base : this.scope).standIns.set(standIn, unit);
    return unit;
  }

  #givenUnit(id: string, give: () => unknown, isDual = false): Unit {
    const unit = this.#given.get(id) ?? new GivenUnit(id, give, { isDual });
    this.#given.set(id, unit);
    return unit;
  }

  #builtin(id: string, importer: FileUnit | undefined): Unit {
    if (!this.#given.has(id)) this.#options().observer?.builtIn(require(id));
    if (importer && !importer.observed) {
      allowCompiledPrograms(id);
      if (isAssert(id) && importer.program?.script.isMapped)
        return this.#givenUnit(`${id} mapped`, () => assertForCompiledCode(id));
    }
    const exports = id === 'node:module' ? SetModule : require(id);
    this.observer.watchBuiltin(exports);
    return this.#givenUnit(id, () => exports);
  }

  #create(id: string, parent?: Module): FileUnit {
    const unit = new FileUnit(id, this.#host, parent);
    if (unit.observed && this.shares && !isInstalled(parent?.filename ?? ''))
      this.profile.programs.watchedPackages.add(unit.observed.root);
    this.scope.cache[id] = unit.module;
    this.#seen.add(id);
    return unit;
  }

  /** Takes over a dependency from an earlier test file, with all that it imports. */
  #adopt(id: string): Unit | undefined {
    if (!this.shares || this.#seen.has(id)) return undefined;
    const holds = ({ specifier, kind, unit }: Edge, importer: FileUnit): boolean =>
      (!this.#seen.has(unit.id) || this.scope.get(unit.id) === unit) &&
      !this.#providerOf(specifier) &&
      !this.#standInFor(specifier, unit.id, {
        file: importer.file,
        kind,
        interop: importer.interop,
        unit: importer,
      });
    for (const unit of this.profile.shared.find(id, holds) ?? []) {
      unit.host = this.#host;
      this.scope.cache[unit.id] = unit.module;
      this.#seen.add(unit.id);
    }
    return this.scope.get(id);
  }

  /** Evaluates a module. For a dependency, it finds out on the way whether that can be shared. */
  start(unit: FileUnit, evaluate: () => Promise<void> | undefined): Promise<void> | undefined {
    if (!unit.observed || !this.shares) return evaluate();
    if (this.profile.shared.isNeverShared(unit.observed.root)) {
      this.observer.boundToFile.add(unit.observed.root);
      return evaluate();
    }
    // This changes `Error`, which the dependency must not be blamed for.
    startMappingStacks();
    return this.observer.observe(unit.observed, () => {
      for (const object of HOOKABLE) this.observer.watchBuiltin(object);
      return evaluate();
    });
  }

  /** Notes that `importer` is about to get the exports of an evaluated module. */
  handOver(unit: Unit, importer: FileUnit | undefined): void {
    if (importer?.observed || !this.shares || unit.state !== 'done') return;
    if (
      unit instanceof FileUnit &&
      unit.observed &&
      !this.observer.boundToFile.has(unit.observed.root)
    )
      this.profile.shared.handOver(unit);
  }

  /** Brings the named imports of built-in modules up to date. */
  syncBuiltins(): void {
    for (const [id, unit] of this.#given)
      if (id.startsWith('node:')) copyExports(unit.exports, unit.views('node').namespace);
  }

  reset(): void {
    const keepsDependencies = this.profile.programs.interop === 'vite';
    if (!keepsDependencies) this.#stopSharing();
    const keeps = (unit: Unit): boolean =>
      unit instanceof StandInUnit
        ? unit.standIn.options.keep === true
        : keepsDependencies && unit instanceof FileUnit && unit.observed !== undefined;
    for (let scope: Scope | undefined = this.scope; scope; scope = scope.outer) scope.clear(keeps);
  }

  /** The dependencies so far are judged at the end, since the test may still change them. */
  #stopSharing(): void {
    if (this.#shares) this.#sharable = this.base.units;
    this.#shares = false;
  }

  end(): void {
    this.#stopSharing();
    this.profile.shared.keep(this.#sharable, this.observer);
    this.#sharable = [];
    this.scope = this.base;
    this.base.clear();
    this.replacements.clear();
    this.#given.clear();
    this.#seen.clear();
    forgetFileGlobals();
  }
}

import Module from 'node:module';
import { join, sep } from 'node:path';
import type { Modules, Replacement, ReplaceOptions, ReplaceRule } from '../contract/modules';
import type { Factory, ImportKind, ModulesOptions } from '../contract/options';
import { metaFor } from '../evaluate/meta';
import type { Programs } from '../evaluate/programs';
import { cannotWait, NativePromise } from '../evaluate/steps';
import { requiredValue } from '../evaluate/views';
import { isRelative } from '../resolve/ids';
import { notFound } from '../resolve/not-found';
import { coded } from '../source/places';
import { FileUnit, type UnitHost } from './file-unit';
import { loadables } from './module-class';
import { type Asking, type Outside, Registry, virtualId } from './registry';
import { runningFactories, writtenId } from './replacements';
import { Scope } from './scope';
import type { Unit } from './unit';

const importNatively = (url: string): Promise<object> => import(url);

/** One set of modules: what its users ask of it, and what its own modules do. */
export class ModuleSet implements Modules, UnitHost {
  options: ModulesOptions;
  main: Module | undefined;
  readonly #registry: Registry;
  readonly #importing = new Set<Promise<unknown>>();

  constructor(options: ModulesOptions, outside?: Outside) {
    this.options = options;
    this.#registry = new Registry(this, () => this.options, outside);
  }

  get programs(): Programs {
    return this.#registry.profile.programs;
  }

  get cache(): NodeJS.Dict<Module> {
    return this.#registry.scope.cache;
  }

  #asking(from: string | undefined, kind: ImportKind): Asking {
    const file = from ?? join(process.cwd(), 'noop.js');
    const unit = this.#registry.scope.get(file);
    const { programs } = this;
    const interop = from ? programs.interopOf(from) : programs.interop;
    return { file, kind, interop, ...(unit instanceof FileUnit && { unit, module: unit.module }) };
  }

  #require(specifier: string, asking: Asking): unknown {
    const unit = this.#registry.find(specifier, asking);
    const pending = unit.evaluate(false);
    if (pending) throw cannotWait(unit.id, pending);
    this.handOver(unit, asking.unit);
    return requiredValue(unit.exports);
  }

  #import(specifier: string, asking: Asking): Promise<Record<string, unknown>> {
    const importing = this.#importLater(specifier, asking);
    this.#importing.add(importing);
    return importing.finally(() => this.#importing.delete(importing));
  }

  async #importLater(specifier: string, asking: Asking): Promise<Record<string, unknown>> {
    // The code that called `import()` runs on before the module does.
    await undefined;
    if (/^(?:data|https?):/.test(specifier)) return Object(await importNatively(specifier));
    const unit = this.#registry.find(specifier, asking);
    const isCycleSafe = asking.interop !== 'node' && asking.unit?.state === 'running';
    const waiter = runningFactories().at(-1) ?? (isCycleSafe ? asking.unit : undefined);
    await (waiter ? waiter.need(unit) : unit.evaluate(true));
    this.handOver(unit, asking.unit);
    return Object(unit.views(asking.interop).namespace);
  }

  resolve(specifier: string, from: string, kind: ImportKind = 'import'): string | undefined {
    return this.#registry.resolve(specifier, { ...this.#asking(from, kind), module: undefined });
  }

  require(specifier: string, from?: string): unknown {
    return this.#require(specifier, this.#asking(from, 'require'));
  }

  import(specifier: string, from?: string): Promise<Record<string, unknown>> {
    return this.#import(specifier, this.#asking(from, 'import'));
  }

  requireActual(specifier: string, from: string): unknown {
    return this.#require(specifier, { ...this.#asking(from, 'require'), wantsActual: true });
  }

  importActual(specifier: string, from: string): Promise<Record<string, unknown>> {
    return this.#import(specifier, { ...this.#asking(from, 'import'), wantsActual: true });
  }

  /** The exports of a module as they are, for another set to apply its interop to. */
  exportsOf(id: string, kind: ImportKind): unknown {
    const unit = this.#registry.find(id, this.#asking(undefined, kind));
    const exports = (): unknown => {
      this.handOver(unit, undefined);
      return unit.exports;
    };
    const pending = unit.evaluate(kind === 'import');
    return pending ? pending.then(exports) : exports();
  }

  run(file: string): Promise<void> | undefined {
    const unit = this.#registry.entry(file);
    if (unit instanceof FileUnit) this.main = unit.module;
    return unit.evaluate(true);
  }

  #idsOf(specifier: string, from: string, kinds: readonly ImportKind[]): string[] {
    if (Object.hasOwn(this.options.provide ?? {}, specifier)) return [specifier];
    return kinds.flatMap(kind => this.resolve(specifier, from, kind) ?? []);
  }

  replace(
    specifier: string,
    from: string,
    factory: Factory,
    options: ReplaceOptions = {},
  ): Replacement {
    const found = this.#idsOf(specifier, from, options.only ? ['import'] : ['import', 'require']);
    if (found.length === 0 && !options.virtual) {
      const message = `Cannot find module '${specifier}' from ${from}, so it cannot be replaced. Check the path, or install the package.`;
      throw coded(new Error(message), 'MODULE_NOT_FOUND');
    }
    const [id = virtualId(specifier, from)] = found;
    const standIn = { id, factory, options, imported: false };
    const ids = options.asWritten ? [writtenId(specifier)] : [id, ...found];
    this.#registry.replacements.set(ids, standIn);
    return standIn;
  }

  restore(specifier: string, from: string): void {
    const ids = this.#idsOf(specifier, from, ['import', 'require']);
    this.#registry.replacements.set(
      [writtenId(specifier), virtualId(specifier, from), ...ids],
      null,
    );
  }

  replaceBy(rule: ReplaceRule | undefined): void {
    this.#registry.replacements.rule = rule;
  }

  reset(): void {
    this.#registry.reset();
  }

  isolate<Result>(work: () => Result): Result {
    const outer = this.#registry.scope;
    const leave = (): void => {
      this.#registry.scope = outer;
    };
    this.#registry.scope = new Scope(outer);
    let result: Result | undefined;
    try {
      result = work();
      return result;
    } finally {
      if (result instanceof NativePromise) result.then(leave, leave);
      else leave();
    }
  }

  async settled(): Promise<void> {
    while (this.#importing.size > 0) await NativePromise.allSettled(this.#importing);
  }

  dispose(): void {
    this.#registry.end();
    if (this.main) this.programs.release(this.main.filename);
    // Shared dependencies still point here, and must not keep the test file's objects alive.
    this.main = undefined;
    this.options = { ...this.options, provide: undefined, meta: undefined, inject: undefined };
  }

  unitFor(specifier: string, unit: FileUnit, kind: ImportKind): Unit {
    return this.#registry.find(specifier, {
      file: unit.file,
      kind,
      interop: unit.interop,
      unit,
      module: unit.module,
    });
  }

  importFrom(specifier: unknown, unit: FileUnit): Promise<object> {
    return this.#import(String(specifier), {
      file: unit.file,
      kind: 'import',
      interop: unit.interop,
      unit,
      module: unit.module,
    });
  }

  requireFrom(specifier: string, module: Module): unknown {
    if (typeof specifier !== 'string' || specifier === '')
      return Module.prototype.require.call(module, specifier);
    const loadable = loadables.get(module);
    const unit = loadable instanceof FileUnit ? loadable : undefined;
    return this.#require(specifier, {
      file: module.filename,
      kind: 'require',
      interop: this.programs.interop,
      unit,
      module,
    });
  }

  resolveFrom(specifier: string, { filename }: Module, paths?: readonly string[]): string {
    if (Module.isBuiltin(specifier)) return specifier;
    const importers = paths?.map(folder =>
      join(isRelative(folder) ? join(process.cwd(), folder) : folder, sep, 'noop.js'),
    );
    for (const importer of importers ?? [filename]) {
      const id = this.#registry.profile.resolver.resolve(specifier, importer, 'require');
      if (id) return id;
    }
    throw notFound(specifier, filename, 'require');
  }

  metaOf({ id, file, module, observed }: FileUnit): object {
    const meta = metaFor(id, this.#registry.profile.resolver, module === this.main);
    const added = observed ? undefined : this.options.meta?.(file);
    return Object.defineProperties(meta, Object.getOwnPropertyDescriptors(added ?? {}));
  }

  syncBuiltins(): void {
    this.#registry.syncBuiltins();
  }

  injected(name: string, unit: FileUnit): unknown {
    if (unit.observed) this.#registry.observer.boundToFile.add(unit.observed.root);
    return this.options.inject?.[name]?.(unit.file);
  }

  start(unit: FileUnit, evaluate: () => Promise<void> | undefined): Promise<void> | undefined {
    return this.#registry.start(unit, evaluate);
  }

  handOver(unit: Unit, importer: FileUnit | undefined): void {
    this.#registry.handOver(unit, importer);
  }

  forget({ id, module }: FileUnit): void {
    const { scope } = this.#registry;
    if (scope.cache[id] === module) delete scope.cache[id];
  }
}

import type Module from 'node:module';
import { dirname } from 'node:path';
import type { ImportKind, Interop } from '../contract/options';
import { EsInstance, type Runtime } from '../evaluate/es-instance';
import type { Program, Programs } from '../evaluate/programs';
import { cannotWait, drive, type Steps } from '../evaluate/steps';
import { asNamespace, newNamespace, type Views, viewsOf, viewsOfGiven } from '../evaluate/views';
import { splitQuery } from '../resolve/ids';
import { atImport } from '../resolve/not-found';
import { useScript } from '../scripts/stacks';
import type { Observed } from '../sharing/observer';
import { isTypeScript, packageRootOf } from '../source/file-kind';
import { codeOf } from '../source/places';
import { currentSource } from '../source/read-source';
import { type Linkable, runLinked } from './linking';
import {
  isLoadHooked,
  isRequireHooked,
  type Loadable,
  loadables,
  moduleAt,
  type RequireHost,
  requireFor,
  type SetModule,
} from './module-class';
import { type Edge, Unit } from './unit';

/** What a module needs of the set that it is in. */
export interface UnitHost extends RequireHost {
  readonly programs: Programs;
  /** Finds the module that `importer` asks for, without evaluating it. */
  unitFor(specifier: string, importer: FileUnit, kind: ImportKind): Unit;
  importFrom(specifier: unknown, importer: FileUnit): Promise<object>;

  handOver(unit: Unit, importer: FileUnit): void;
  metaOf(unit: FileUnit): object;
  injected(name: string, unit: FileUnit): unknown;
  /** Runs the first part of a module's evaluation, up to where it waits. */
  start(unit: FileUnit, evaluate: () => Promise<void> | undefined): Promise<void> | undefined;
  forget(unit: FileUnit): void;
}

function parseJson(file: string): unknown {
  try {
    return JSON.parse(currentSource(file));
  } catch (thrown) {
    if (thrown instanceof Error && !thrown.message.includes(file))
      thrown.message = `${file}: ${thrown.message}`;
    throw thrown;
  }
}

/** A module that the loader evaluates from a file. */
export class FileUnit extends Unit implements Loadable, Linkable {
  /** A shared dependency moves on from set to set. */
  host: UnitHost;
  readonly file: string;
  readonly module: SetModule;
  /** Whose rules its own imports follow. */
  readonly interop: Interop;
  /** Only for a dependency. */
  readonly observed: Observed | undefined;
  readonly edges = new Map<Unit, Edge>();
  /** For a watched dependency: gives the values of its top-level variables. */
  readState: (() => unknown[]) | undefined;
  program: Program | undefined;
  instance: EsInstance | undefined;
  #meta: object | undefined;

  constructor(id: string, host: UnitHost, parent: Module | undefined) {
    super(id);
    this.host = host;
    [this.file] = splitQuery(id.replace('\0', ''));
    this.module = moduleAt(this.file, undefined, parent);
    this.interop = host.programs.interopOf(this.file);
    const root = packageRootOf(this.file);
    this.observed = root && host.programs.isDependency(this.file) ? { root } : undefined;
    loadables.set(this.module, this);
  }

  get exports(): unknown {
    return this.module.exports;
  }

  get #isData(): boolean {
    return (
      /\.(?:json|node)$/.test(this.file) && this.host.programs.transformsOf(this.id).length === 0
    );
  }

  override evaluate(canWait: boolean): Promise<void> | undefined {
    if (this.state !== 'new') return super.evaluate(canWait);
    return this.host.start(this, () => super.evaluate(canWait));
  }

  /** As in Node, an ES module fails for good, and CommonJS is tried again. */
  protected override keepsFailure(thrown: unknown): boolean {
    if (this.instance && this.interop === 'node')
      return codeOf(thrown) !== 'ERR_REQUIRE_ASYNC_MODULE';
    this.host.forget(this);
    return true;
  }

  protected *steps(canWait: boolean): Steps {
    if (canWait && !(this.interop === 'babel' && isLoadHooked(this.file)))
      yield* this.instantiate();
    if (this.instance) yield* this.#runEs(this.instance, canWait);
    else this.module.load(this.file);
    this.module.loaded = true;
  }

  *instantiate(source?: string): Steps {
    if (this.program || this.#isData) return;
    const program = yield* this.host.programs.programOf(this.id, source);
    if (this.program) return;
    this.program = program;
    useScript(program.script);
    const { compiled } = program;
    if (compiled?.format !== 'module') return;
    const isWritable = this.interop !== 'node' || this.host.programs.interop !== 'node';
    const namespace = this.interop === 'babel' ? asNamespace({}) : newNamespace();
    if (isWritable)
      Object.defineProperty(namespace, '__esModule', {
        value: true,
        configurable: true,
        writable: true,
      });
    this.module.exports = namespace;
    this.instance = new EsInstance(compiled, namespace, isWritable, additions =>
      this.#make(program, additions)(),
    );
  }

  loadFile(): void {
    if (!this.#isData)
      this.module._compile(this.program?.source ?? this.host.programs.sourceOf(this.id), this.file);
    // Native code cannot be loaded twice.
    else
      this.module.exports = this.file.endsWith('.node') ? require(this.file) : parseJson(this.file);
  }

  evaluateSource(source: string): void {
    if (this.program?.source !== source) this.program = undefined;
    const compiling = drive(this.instantiate(source));
    if (compiling || !this.program) throw cannotWait(this.file, compiling);
    if (!this.instance) {
      const { module, file } = this;
      this.#make(this.program).call(
        module.exports,
        module.exports,
        requireFor(module),
        module,
        file,
        dirname(file),
      );
      return;
    }
    const running = drive(this.#runEs(this.instance, false));
    if (running) throw cannotWait(this.file, running);
  }

  #make({ make, compiled }: Program, additions?: object): (...args: unknown[]) => unknown {
    if (!compiled) return make({});
    const meta = (): object => (this.#meta ??= this.host.metaOf(this));
    const runtime: Runtime = {
      ...additions,
      expose: readState => {
        this.readState = readState;
      },
      import: specifier => this.host.importFrom(specifier, this),
      get meta() {
        return meta();
      },
    };
    return make(runtime, ...compiled.variables.map(name => this.#variable(name)));
  }

  #variable(name: string): unknown {
    if (name === 'module') return this.module;
    if (name === 'exports') return this.module.exports;
    if (name === 'require') return requireFor(this.module);
    if (name === '__filename') return this.file;
    return name === '__dirname' ? dirname(this.file) : this.host.injected(name, this);
  }

  request(specifier: string): Unit {
    try {
      return this.host.unitFor(specifier, this, 'import');
    } catch (thrown) {
      throw thrown instanceof Error ? atImport(thrown, specifier, this.file) : thrown;
    }
  }

  *#runEs(instance: EsInstance, canWait: boolean): Steps {
    if (this.interop === 'node') return yield* runLinked(this, instance, canWait);
    if (instance.ready && !canWait) throw cannotWait(this.file);
    yield* instance.run(specifier => this.#import(specifier, canWait));
  }

  *#import(specifier: string, canWait: boolean): Steps<Views> {
    if (this.interop === 'babel' && isRequireHooked(this.module))
      return viewsOf(this.module.require(specifier), 'babel');
    const unit = this.request(specifier);
    const pending = canWait ? this.need(unit) : unit.evaluate(false);
    if (pending) yield pending;
    return this.take(unit);
  }

  take(unit: Unit): Views {
    this.host.handOver(unit, this);
    const isPlain = !this.host.programs.esModuleInterop && isTypeScript(this.file);
    return isPlain ? viewsOfGiven(unit.exports) : unit.views(this.interop);
  }
}

import type { Run } from '@gunner/core';
import type { CommandOptions, FileContext, Isolation } from '@gunner/front-end';
import type { Modules, ModulesOptions, Provider } from '@gunner/loader';
import type { ImportLog } from '../graph/import-log';
import { loadModule } from '../load/load-module';
import type { ProjectSetup } from './batch';

const loader = (): typeof import('@gunner/loader') => require('@gunner/loader');
const { defineProperty, deleteProperty, getOwnPropertyDescriptor } = Reflect;

/** What the files of a batch share: their modules, their globals, and what is to be undone at the end. */
export class BatchScope {
  readonly notices: string[] = [];
  private readonly provided: Record<string, Provider> = {};
  private readonly undos: (() => unknown)[] = [];
  private modules: Modules | undefined;
  private hasLoaded = false;

  constructor(
    readonly run: Run,
    readonly isolation: Isolation,
    readonly options: CommandOptions,
    /** What every set of modules gets, whatever its front end asks for. */
    private readonly base: Pick<ModulesOptions, 'observer' | 'provide' | 'share'>,
    private readonly imports: ImportLog | undefined,
  ) {}

  /** The context of one of its files. */
  contextOf(path: string, title: string, { root, settings }: ProjectSetup): FileContext {
    const { run, isolation, options } = this;
    return {
      ...{ path, title, root, settings, run, isolation, options },
      batch: this,
      provide: (specifier, provider) => this.provide(specifier, provider),
      defineGlobals: globals => this.defineGlobals(globals),
      useModules: own => this.useModules(own),
      load: (file = path) => this.load(file),
      import: async file => {
        this.imports?.loads(file);
        return this.currentModules()?.import(file) ?? loadModule(file);
      },
      onEnd: fn => void this.undos.push(fn),
      notice: text => void this.notices.push(text),
    };
  }

  load(path: string): Promise<void> | undefined {
    this.imports?.loads(path);
    const modules = this.currentModules();
    if (modules) return modules.run(path);
    const loading = loadModule(path);
    // A module's exports are of no use here, and one named `then` would be awaited.
    return loading instanceof Promise ? loading.then(() => {}) : undefined;
  }

  async end(file: string): Promise<void> {
    for (let undo = this.undos.pop(); undo; undo = this.undos.pop()) {
      try {
        await undo();
      } catch (thrown) {
        this.run.error(thrown, file);
      }
    }
    this.modules?.dispose();
  }

  /** The set to load from, or nothing where that is Node's own. The first call settles which it is. */
  private currentModules(): Modules | undefined {
    if (!this.hasLoaded && !this.modules) {
      if (this.isolation === 'modules') this.useModules({});
      else for (const specifier of Object.keys(this.provided)) this.provideToNode(specifier);
    }
    this.hasLoaded = true;
    return this.modules;
  }

  private useModules(own: ModulesOptions): Modules {
    if (this.modules || this.hasLoaded)
      throw new Error('useModules() must be called once, before anything is loaded.');
    this.imports?.traceModules();
    const provide = { ...this.base.provide, ...own.provide };
    // The object itself stays, so that what is provided later counts too.
    Object.assign(this.provided, { ...provide, ...this.provided });
    this.modules = loader().createModules({ ...this.base, ...own, provide: this.provided });
    return this.modules;
  }

  private provide(specifier: string, provider: Provider): void {
    const isNew = !Object.hasOwn(this.provided, specifier);
    this.provided[specifier] = provider;
    if (isNew && this.hasLoaded && !this.modules) this.provideToNode(specifier);
  }

  private provideToNode(specifier: string): void {
    const provider: Provider = importer => this.provided[specifier]?.(importer);
    this.undos.push(loader().provideToNode(specifier, provider));
  }

  private defineGlobals(globals: Readonly<Record<string, unknown>>): void {
    // The loader tells a file's globals from the process's by what was there when it loaded.
    loader();
    for (const [name, value] of Object.entries(globals)) {
      const before = getOwnPropertyDescriptor(globalThis, name);
      defineProperty(globalThis, name, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
      this.undos.push(() =>
        before ? defineProperty(globalThis, name, before) : deleteProperty(globalThis, name),
      );
    }
  }
}

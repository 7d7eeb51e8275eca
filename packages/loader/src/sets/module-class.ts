import Module from 'node:module';
import { dirname, extname, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { Snapshot } from '../sharing/snapshot';
import { COMPILED_EXTENSIONS } from '../source/file-kind';

/** What `require` and `node:module` need of a set of modules. */
export interface RequireHost {
  readonly cache: NodeJS.Dict<Module>;
  readonly main: Module | undefined;
  requireFrom(specifier: string, parent: Module): unknown;
  syncBuiltins(): void;
  /** Gives a path or the name of a built-in module, or throws. */
  resolveFrom(specifier: string, parent: Module, paths?: readonly string[]): string;
}

/** The loader's side of a `module` object. */
export interface Loadable {
  readonly host: RequireHost;
  /** Reads the file and evaluates it, in the end through `module._compile`. */
  loadFile(): void;
  evaluateSource(source: string): void;
}

type Handler = (module: Module, file: string) => unknown;

export const loadables = new WeakMap<object, Loadable>();
const hosts = new WeakMap<object, RequireHost>();
const nodeMember = (owner: object, name: string): ((...args: unknown[]) => unknown) =>
  Reflect.get(owner, name);
let current: RequireHost | undefined;

function hostOf(module: Module | null | undefined): RequireHost | undefined {
  return (module && (loadables.get(module)?.host ?? hosts.get(module))) ?? current;
}

/** A module that someone else made, as rewire does, is read and compiled by Node. */
const loadFile: Handler = (module, file) => {
  const loadable = loadables.get(module);
  if (loadable) return loadable.loadFile();
  const handlers: NodeJS.Dict<Handler> = Reflect.get(Module, '_extensions');
  return (handlers[extname(file)] ?? handlers['.js'])?.(module, file);
};

/**
 * `node:module` as the modules of a set see it. `require` goes through the same members as in Node,
 * so proxyquire and the like can hook into them, and the hooks end with the set.
 */
export class SetModule extends Module {
  static override readonly Module = SetModule;
  static _extensions: NodeJS.Dict<Handler> = {};

  static get _cache(): NodeJS.Dict<Module> {
    return current?.cache ?? Reflect.get(Module, '_cache');
  }

  static _load(specifier: string, parent?: Module | null): unknown {
    const host = hostOf(parent);
    if (!host) return nodeMember(Module, '_load')(specifier, parent);
    return host.requireFrom(
      specifier,
      parent?.filename ? parent : moduleAt(`${process.cwd()}${sep}`, host),
    );
  }

  static _resolveFilename(
    specifier: string,
    parent?: Module | null,
    isMain?: boolean,
    options?: { paths?: string[] },
  ): unknown {
    const host = hostOf(parent);
    if (host && parent?.filename) return host.resolveFrom(specifier, parent, options?.paths);
    return nodeMember(Module, '_resolveFilename')(specifier, parent, isMain, options);
  }

  static override createRequire(path: string | URL): NodeJS.Require {
    // Node checks the argument.
    Module.createRequire(path);
    const file = path instanceof URL || path.startsWith('file:') ? fileURLToPath(path) : path;
    return requireFor(moduleAt(file));
  }

  static override syncBuiltinESMExports(): void {
    Module.syncBuiltinESMExports();
    current?.syncBuiltins();
  }

  override require(specifier: string): unknown {
    return SetModule._load(specifier, this);
  }

  load(file: string): void {
    this.filename = file;
    const handler = SetModule._extensions[extname(file)] ?? SetModule._extensions['.js'];
    handler?.(this, file);
    this.loaded = true;
  }

  _compile(source: string, file: string): unknown {
    const loadable = loadables.get(this);
    return loadable
      ? loadable.evaluateSource(source)
      : nodeMember(Module.prototype, '_compile').call(this, source, file);
  }
}

const searchPaths = new Map<string, readonly string[]>();

/** A `module` object for a file. A path that ends in a separator stands for a file in that folder. */
export function moduleAt(path: string, host?: RequireHost, parent?: Module): SetModule {
  const file = /[\\/]$/.test(path) ? `${path}noop.js` : path;
  const module = new SetModule(file);
  // Node 24 would keep a parent where it cannot be cleared, and a shared module outlives its parent.
  Object.defineProperty(module, 'parent', { value: parent, writable: true, configurable: true });
  parent?.children?.push(module);
  const folder = dirname(file);
  const paths = searchPaths.get(folder) ?? Object(nodeMember(Module, '_nodeModulePaths')(folder));
  searchPaths.set(folder, paths);
  module.filename = file;
  module.paths = [...paths];
  if (host) hosts.set(module, host);
  return module;
}

const OWNER = Symbol('module');
const LIVE_MEMBERS: PropertyDescriptorMap = Object.fromEntries(
  (['cache', 'main'] as const).map(name => {
    function get(this: { [OWNER]: Module }): unknown {
      return hostOf(this[OWNER])?.[name];
    }
    function set(this: object, value: unknown): void {
      Object.defineProperty(this, name, { value, writable: true });
    }
    return [name, { get, set, enumerable: true, configurable: true }];
  }),
);

/** The `require` of a module. It follows a shared module from set to set. */
export function requireFor(module: Module): NodeJS.Require {
  const require = (specifier: string): unknown => module.require(specifier);
  const resolve = (specifier: string, options?: { paths?: string[] }): unknown =>
    SetModule._resolveFilename(specifier, module, false, options);
  resolve.paths = (specifier: string): unknown =>
    Module.createRequire(module.filename).resolve.paths(specifier);
  require.resolve = resolve;
  require.extensions = SetModule._extensions;
  require[OWNER] = module;
  return Object(Object.defineProperties(require, LIVE_MEMBERS));
}

const { _load, _resolveFilename } = SetModule;
const { require: requireMethod } = SetModule.prototype;

/** Whether someone has hooked into `require` for this module, so that its imports must go that way. */
export const isRequireHooked = (module: Module): boolean =>
  module.require !== requireMethod || SetModule._load !== _load;
export const isResolveHooked = (): boolean => SetModule._resolveFilename !== _resolveFilename;
export const isLoadHooked = (file: string): boolean =>
  (SetModule._extensions[extname(file)] ?? loadFile) !== loadFile;

for (const extension of ['.js', '.json', '.node', ...COMPILED_EXTENSIONS])
  SetModule._extensions[extension] = loadFile;
// What Node's own has must be enumerable here too, to be importable by name.
for (const name of Object.keys(Module)) {
  const own =
    Object.getOwnPropertyDescriptor(SetModule, name) ??
    Object.getOwnPropertyDescriptor(Module, name);
  Object.defineProperty(SetModule, name, { ...own, enumerable: true, configurable: true });
}

/** The objects that hooks change. */
export const HOOKABLE: readonly object[] = [SetModule, SetModule.prototype, SetModule._extensions];
const unhooked = HOOKABLE.map(object => ({
  object,
  descriptors: Object.getOwnPropertyDescriptors(object),
  snapshot: new Snapshot(object),
}));

/** Sets the set that `node:module` stands for, and takes out all hooks. */
export function setCurrentHost(host: RequireHost | undefined): void {
  current = host;
  for (const { object, descriptors, snapshot } of unhooked) {
    if (!snapshot.hasChanged) continue;
    for (const key of Object.keys(object))
      if (!(key in descriptors)) Reflect.deleteProperty(object, key);
    Object.defineProperties(object, descriptors);
  }
}

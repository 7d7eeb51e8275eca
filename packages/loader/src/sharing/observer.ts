import { isObject } from '../evaluate/views';
import { fileGlobals, watchGlobals } from './file-globals';
import { Snapshot } from './snapshot';

/** What a dependency's module was seen to rely on while it loaded. */
export interface Observed {
  /** The folder of its package. */
  readonly root: string;
  /** The environment variables that it read, with their values. */
  environment?: Map<string, string | undefined>;
  /** The globals that were the test file's own then. It used none of them, if it is shared. */
  globals?: ReadonlySet<string>;
}

const CLASSES = [
  Object,
  Function,
  Array,
  String,
  Number,
  Boolean,
  Symbol,
  Promise,
  Error,
  RegExp,
  Date,
  Map,
  Set,
];
const BUILT_INS: object[] = [
  globalThis,
  process,
  console,
  Reflect,
  Math,
  JSON,
  ...CLASSES,
  ...CLASSES.map(({ prototype }) => prototype),
];

const snapshots = new WeakMap<object, Snapshot>();

/** Comparing is cheaper than taking a snapshot, and most objects never change. */
function currentSnapshot(object: object): Snapshot {
  const known = snapshots.get(object);
  const snapshot = known && !known.hasChanged ? known : new Snapshot(object);
  snapshots.set(object, snapshot);
  return snapshot;
}

const countListeners = (): number =>
  process.eventNames().reduce((sum, name) => sum + process.listenerCount(name), 0);

/**
 * Watches dependencies load, to find the packages that belong to one test file: those that use its
 * globals, and those that change what is put back after it.
 */
export class Observer {
  /** The folders of those packages. */
  readonly boundToFile = new Set<string>();
  readonly #loading: Observed[] = [];
  readonly #watched = new Map<object, Snapshot>();
  #globals: ReadonlySet<string> = new Set();
  #listeners = 0;

  /** Runs `load`, which evaluates the module. */
  observe<Result>(module: Observed, load: () => Result): Result {
    const outer = this.#loading.at(-1);
    const stop = outer ? undefined : this.#start();
    const crossesPackages = outer?.root !== module.root;
    if (outer && crossesPackages) this.#blameChanges();
    module.globals = this.#globals;
    this.#loading.push(module);
    try {
      return load();
    } finally {
      if (crossesPackages) this.#blameChanges();
      this.#loading.pop();
      stop?.();
    }
  }

  /** Watches a built-in module too, if a dependency is loading. */
  watchBuiltin(exports: unknown): void {
    if (this.#loading.length === 0 || !isObject(exports) || this.#watched.has(exports)) return;
    this.#watched.set(exports, currentSnapshot(exports));
    if ('prototype' in exports) this.watchBuiltin(exports.prototype);
  }

  readonly #blame = (): void => {
    const module = this.#loading.at(-1);
    if (module) this.boundToFile.add(module.root);
  };

  #blameChanges(): void {
    for (const [object, snapshot] of this.#watched) {
      if (!snapshot.hasChanged) continue;
      this.#blame();
      this.#watched.set(object, currentSnapshot(object));
    }
    const listeners = countListeners();
    if (listeners !== this.#listeners) this.#blame();
    this.#listeners = listeners;
  }

  #start(): () => void {
    this.#globals = fileGlobals();
    const stops = [watchGlobals(this.#globals, this.#blame), this.#watchEnvironment()];
    for (const object of BUILT_INS) this.#watched.set(object, currentSnapshot(object));
    this.#listeners = countListeners();
    return () => {
      this.#watched.clear();
      for (const stop of stops) stop();
    };
  }

  #watchEnvironment(): () => void {
    const { env } = process;
    let loading = this.#loading;
    let blame: (() => void) | undefined = this.#blame;
    const change = (done: boolean): boolean => {
      blame?.();
      return done;
    };
    const watched = new Proxy(env, {
      get(_, name) {
        const module = loading.at(-1);
        if (module && typeof name === 'string') {
          module.environment ??= new Map();
          module.environment.set(name, env[name]);
        }
        return Reflect.get(env, name);
      },
      set: (_, name, value) => change(Reflect.set(env, name, value)),
      deleteProperty: (_, name) => change(!(name in env) || Reflect.deleteProperty(env, name)),
    });
    process.env = watched;
    return () => {
      // A module may keep the proxy for good, which must not keep the test file's modules alive.
      [loading, blame] = [[], undefined];
      if (process.env === watched) process.env = env;
    };
  }
}

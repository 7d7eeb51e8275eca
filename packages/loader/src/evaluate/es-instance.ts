import type { Compiled } from '../compile/compile';
import { NativePromise, type Steps, settled } from './steps';
import type { Views } from './views';

/** What compiled code reaches as `__gunner`, besides the means to declare its exports. */
export interface Runtime {
  readonly meta: object;
  expose?(readState: () => unknown[]): void;
  import(specifier: unknown, options?: unknown): Promise<unknown>;
}

/** The outer function of a compiled module. */
export type ModuleFunction = (
  runtime: object,
  ...variables: unknown[]
) => (...args: unknown[]) => unknown;

type Body = Iterator<number | undefined> | AsyncIterator<number | undefined>;

const { defineProperty } = Object;
const setters = new Map<string, (value: unknown) => void>();

/** Assigning to an export replaces it, as on the CommonJS that compilers write. */
function setterFor(name: string): (value: unknown) => void {
  const setter =
    setters.get(name) ??
    function (this: object, value: unknown): void {
      defineProperty(this, name, { value, writable: true, enumerable: true, configurable: true });
    };
  setters.set(name, setter);
  return setter;
}

function disagree(sources: Set<object>, name: string): boolean {
  try {
    return (
      sources.size > 1 && new Set(Array.from(sources, source => Reflect.get(source, name))).size > 1
    );
  } catch {
    // In a cycle, the variable may have no value yet.
    return false;
  }
}

function nameDefault(declared: object): void {
  defineProperty(declared, 'name', { value: 'default' });
}

/** One evaluation of a compiled ES module. Making it declares the exports, and runs none of the module's code. */
export class EsInstance {
  readonly compiled: Compiled;
  readonly namespace: object;
  /** For a module that awaits: resolves when its code can be started without delay. */
  readonly ready: Promise<unknown> | undefined;
  readonly #isWritable: boolean;
  readonly #body: Body;
  readonly #starSources = new Map<string, Set<object>>();
  #binders: readonly ((views: Views) => void)[] = [];

  constructor(
    compiled: Compiled,
    namespace: object,
    isWritable: boolean,
    start: (additions: object) => unknown,
  ) {
    this.compiled = compiled;
    this.namespace = namespace;
    this.#isWritable = isWritable;
    const declare = (
      getters: [string, () => unknown][],
      binders: ((views: Views) => void)[],
    ): void => {
      this.#binders = binders;
      for (const [name, get] of getters) this.#export(name, get);
    };
    this.#body = Object(start({ declare, nameDefault, exports: namespace }));
    const paused = this.#body.next();
    this.ready = paused instanceof NativePromise ? paused : undefined;
  }

  #export(name: string, get: () => unknown): void {
    const set = this.#isWritable ? setterFor(name) : undefined;
    defineProperty(this.namespace, name, { get, set, enumerable: true, configurable: true });
  }

  /** Gives the module's code what it imports by one request. */
  bind(index: number, views: Views): void {
    this.#binders[index]?.(views);
    if (this.compiled.requests[index]?.isStar) this.exportAll(views.named);
  }

  /** Does `export *`. The module's own names win. */
  exportAll(source: object): void {
    for (const name of Object.keys(source)) {
      if (name === 'default' || name === '__esModule') continue;
      if (Object.hasOwn(this.namespace, name)) {
        this.#starSources.get(name)?.add(source);
        continue;
      }
      if (!this.#isWritable) this.#starSources.set(name, new Set([source]));
      this.#export(name, () => Reflect.get(source, name));
    }
  }

  /** Makes the namespace what it is in Node: sorted, closed to changes, and without names that two `export *` disagree on. */
  seal(): void {
    if (this.#isWritable) return;
    for (const [name, sources] of this.#starSources)
      if (disagree(sources, name)) Reflect.deleteProperty(this.namespace, name);
    const descriptors = Object.getOwnPropertyDescriptors(this.namespace);
    const names = Object.keys(descriptors).sort();
    for (const name of names.toReversed()) Reflect.deleteProperty(this.namespace, name);
    for (const name of names)
      defineProperty(this.namespace, name, { ...descriptors[name], configurable: false });
    Object.preventExtensions(this.namespace);
  }

  /** Runs the module's code. `load` evaluates each module that the code asks for. */
  *run(load: (specifier: string) => Steps<Views>): Steps {
    const loaded = new Set<number>();
    for (;;) {
      const { done, value: index } = yield* settled(this.#body.next());
      if (done) return;
      if (index === undefined || loaded.has(index)) continue;
      loaded.add(index);
      this.bind(index, yield* load(this.compiled.requests[index]?.specifier ?? ''));
    }
  }
}

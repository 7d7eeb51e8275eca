import { baseline } from './baseline';
import { Snapshot } from './snapshot';

const { defineProperty, getOwnPropertyDescriptor, getOwnPropertyNames } = Object;

/** Many of Node's globals are getters that replace themselves with their value when first read. */
function resolveLazy(name: string, lazy: PropertyDescriptor, current: PropertyDescriptor): unknown {
  const value: unknown = lazy.get?.call(globalThis);
  defineProperty(globalThis, name, current);
  baseline.set(name, { ...lazy, value });
  return value;
}

function isOwnToFile(name: string, current: PropertyDescriptor): boolean {
  const before = baseline.get(name);
  if (!before) return true;
  if (current.get) return current.get !== before.get;
  return !Object.is(
    current.value,
    'value' in before ? before.value : resolveLazy(name, before, current),
  );
}

let latest: { readonly snapshot: Snapshot; readonly names: ReadonlySet<string> } | undefined;

/** The globals that were added or changed since the loader was loaded, such as `document` and `afterEach`. */
export function fileGlobals(): ReadonlySet<string> {
  if (latest && !latest.snapshot.hasChanged) return latest.names;
  const names = getOwnPropertyNames(globalThis).filter(name => {
    const descriptor = getOwnPropertyDescriptor(globalThis, name);
    return descriptor?.configurable && isOwnToFile(name, descriptor);
  });
  latest = { snapshot: new Snapshot(globalThis), names: new Set(names) };
  return latest.names;
}

/** Must be called between test files, since the next may have the same names as getters with other values. */
export function forgetFileGlobals(): void {
  latest = undefined;
}

/** Calls `onUse` whenever one of these globals is read or written, until the function that it gives is called. */
export function watchGlobals(names: ReadonlySet<string>, onUse: () => void): () => void {
  const globals = Array.from(
    names,
    name => [name, getOwnPropertyDescriptor(globalThis, name) ?? {}] as const,
  );
  const getters = new Map<string, unknown>();
  for (const [name, descriptor] of globals) {
    const get = (): unknown => {
      const value: unknown = descriptor.get ? descriptor.get.call(globalThis) : descriptor.value;
      // `self` and `window` may be the global object, which is the same for all files.
      if (!Snapshot.isReading && value !== globalThis) onUse();
      return value;
    };
    const set = (value: unknown): void => {
      onUse();
      defineProperty(globalThis, name, descriptor);
      Reflect.set(globalThis, name, value);
    };
    getters.set(name, get);
    defineProperty(globalThis, name, {
      get,
      set,
      enumerable: descriptor.enumerable,
      configurable: true,
    });
  }
  return () => {
    for (const [name, descriptor] of globals) {
      if (getOwnPropertyDescriptor(globalThis, name)?.get === getters.get(name))
        defineProperty(globalThis, name, descriptor);
    }
  };
}

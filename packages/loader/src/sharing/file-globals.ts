const { defineProperty, getOwnPropertyDescriptor, getOwnPropertyNames } = Object;

/** The globals as they were before any test file had its own. */
const baseline = new Map(
  getOwnPropertyNames(globalThis).map(name => [name, getOwnPropertyDescriptor(globalThis, name)]),
);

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

/** The globals that were added or changed since the loader was loaded, such as `document` and `afterEach`. */
export function fileGlobals(): Map<string, PropertyDescriptor> {
  const found = new Map<string, PropertyDescriptor>();
  for (const name of getOwnPropertyNames(globalThis)) {
    const descriptor = getOwnPropertyDescriptor(globalThis, name);
    if (descriptor?.configurable && isOwnToFile(name, descriptor)) found.set(name, descriptor);
  }
  return found;
}

/** Calls `onUse` whenever one of these globals is read or written, until the function that it gives is called. */
export function watchGlobals(
  globals: Map<string, PropertyDescriptor>,
  onUse: () => void,
): () => void {
  const getters = new Map<string, unknown>();
  for (const [name, descriptor] of globals) {
    const get = (): unknown => {
      onUse();
      return descriptor.get ? descriptor.get.call(globalThis) : descriptor.value;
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

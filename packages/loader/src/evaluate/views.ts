import type { Interop } from '../contract/options';

/** A module's exports as `import { a }`, `import a` and `import * as a` see them. */
export interface Views {
  readonly named: object;
  readonly defaultHolder: object;
  readonly namespace: object;
}

const namespaces = new WeakSet<object>();
const withDefaults = new WeakMap<object, object>();

export const isObject = (value: unknown): value is object =>
  (typeof value === 'object' && value !== null) || typeof value === 'function';

export function isNamespace(value: unknown): value is object {
  return isObject(value) && namespaces.has(value);
}

/** Marks an object as the exports of an ES module. */
export function asNamespace<Exports extends object>(exports: Exports): Exports {
  namespaces.add(exports);
  return exports;
}

export function newNamespace(): object {
  return asNamespace(Object.create(null, { [Symbol.toStringTag]: { value: 'Module' } }));
}

/** Views of exports that need no interop. */
export const sameViews = (exports: object): Views => ({
  named: exports,
  defaultHolder: exports,
  namespace: exports,
});

/** The exports themselves, so that a spy on either is seen through both, with `default` added. */
function withDefault(exports: object): object {
  const isAdded = (key: string | symbol): boolean =>
    key === 'default' && !Object.hasOwn(exports, key) && Object.isExtensible(exports);
  const view =
    withDefaults.get(exports) ??
    new Proxy(exports, {
      get: (_, key) =>
        key === 'default' && !Object.hasOwn(exports, key) ? exports : Reflect.get(exports, key),
      set: (_, key, value) => Reflect.set(exports, key, value),
      has: (_, key) => key === 'default' || key in exports,
      ownKeys: () => [...Reflect.ownKeys(exports), ...(isAdded('default') ? ['default'] : [])],
      getOwnPropertyDescriptor: (_, key) =>
        isAdded(key)
          ? { value: exports, writable: true, enumerable: true, configurable: true }
          : Reflect.getOwnPropertyDescriptor(exports, key),
    });
  withDefaults.set(exports, view);
  return view;
}

/** Views in which the exports as a whole are the default. */
function wholeAsDefault(exports: unknown): Views {
  const holder = { default: exports };
  if (!isObject(exports)) return sameViews(holder);
  return { named: exports, defaultHolder: holder, namespace: withDefault(exports) };
}

/** Copies CommonJS exports as Node does for `import`. Getters stay getters, since some load much. */
export function copyExports(exports: unknown, namespace: object): object {
  const keys = isObject(exports) ? Object.keys(exports) : [];
  for (const key of [...keys, 'default'].sort()) {
    const { get, value } =
      key === 'default'
        ? { value: exports }
        : (Object.getOwnPropertyDescriptor(exports, key) ?? {});
    const content = get ? { get: () => get.call(exports) } : { value };
    Object.defineProperty(namespace, key, { ...content, enumerable: true, configurable: true });
  }
  return namespace;
}

/** How a module that follows `interop` sees another's exports. */
export function viewsOf(exports: unknown, interop: Interop): Views {
  if (isNamespace(exports)) return sameViews(exports);
  if (interop === 'node') return sameViews(copyExports(exports, newNamespace()));
  const isCompiled = isObject(exports) && Reflect.get(exports, '__esModule');
  return isCompiled && (interop === 'babel' || 'default' in exports)
    ? sameViews(exports)
    : wholeAsDefault(exports);
}

/** Views of exports that were written by hand for importers of both formats. */
export function viewsOfGiven(exports: unknown): Views {
  return isObject(exports) && 'default' in exports ? sameViews(exports) : wholeAsDefault(exports);
}

const requiredNamespaces = new WeakMap<object, object>();

/** What `require` gives for a module's exports. For an ES module, Node has two rules. */
export function requiredValue(exports: unknown): unknown {
  if (!isNamespace(exports) || '__esModule' in exports) return exports;
  if ('module.exports' in exports) return exports['module.exports'];
  if (!('default' in exports)) return exports;
  const marked =
    requiredNamespaces.get(exports) ??
    Object.defineProperties(newNamespace(), {
      __esModule: { value: true, enumerable: true },
      ...Object.getOwnPropertyDescriptors(exports),
    });
  requiredNamespaces.set(exports, marked);
  return marked;
}

/** Puts a property back as it was. It can be called again, whatever has happened since. */
export type Undo = () => void;

// Taken now, since tests spy on these too.
const { defineProperty, getOwnPropertyDescriptor, getPrototypeOf } = Object;
const { defineProperty: tryToDefine, deleteProperty } = Reflect;

/** The descriptor of a property, own or inherited. */
export function findProperty(owner: object, key: PropertyKey): PropertyDescriptor | undefined {
  for (let holder: object | null = owner; holder; holder = getPrototypeOf(holder)) {
    const descriptor = getOwnPropertyDescriptor(holder, key);
    if (descriptor) return descriptor;
  }
  return undefined;
}

/** Notes how a property is now, or that the object has none of its own. */
export function rememberProperty(owner: object, key: PropertyKey): Undo {
  const own = getOwnPropertyDescriptor(owner, key);
  return () => {
    // An object that has been frozen since is left as it is.
    if (own) tryToDefine(owner, key, own);
    else deleteProperty(owner, key);
  };
}

/** Changes parts of a property's descriptor. An inherited property is shadowed. */
export function changeProperty(owner: object, key: PropertyKey, change: PropertyDescriptor): Undo {
  const undo = rememberProperty(owner, key);
  const found = findProperty(owner, key);
  const own = getOwnPropertyDescriptor(owner, key);
  const configurable = own?.configurable ?? true;
  const enumerable = found?.enumerable ?? true;
  const sameKind =
    'value' in change
      ? { writable: configurable || own?.writable }
      : { get: found?.get, set: found?.set };
  try {
    defineProperty(owner, key, Object.assign({ configurable, enumerable }, sameKind, change));
  } catch (cause) {
    const reason =
      Reflect.get(owner, Symbol.toStringTag) === 'Module'
        ? 'the exports of this module are read-only. Mock the whole module instead'
        : 'it is read-only. Mock the object or the module that holds it instead';
    throw new TypeError(`Cannot redefine property: ${String(key)}, since ${reason}.`, { cause });
  }
  return undo;
}

/** Gives a property another value, also one that has a getter or is inherited. Returns the undo. */
export const replaceProperty = (owner: object, key: PropertyKey, value: unknown): Undo =>
  changeProperty(owner, key, { value });

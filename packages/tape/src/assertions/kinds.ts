// Tests of polyfills delete and replace built-ins, so these are taken at import.
const { apply, getOwnPropertyDescriptor, getPrototypeOf } = Reflect;
const objectToString = Object.prototype.toString;

export function isObject(value: unknown): value is object {
  return (typeof value === 'object' && value !== null) || typeof value === 'function';
}

export function tagOf(value: unknown): string {
  return apply(objectToString, value, []);
}

/** Makes a function that reads a built-in's getter or method, or gives `undefined` for other values. */
export function slot(prototype: object | null, key: PropertyKey): (value: unknown) => unknown {
  const { get, value: method } = (prototype && getOwnPropertyDescriptor(prototype, key)) ?? {};
  return value => {
    try {
      return apply(get ?? method, value, []);
    } catch {
      return undefined;
    }
  };
}

const sourceOf = slot(RegExp.prototype, 'source');

/** The name of a typed array's type. */
export const typedArrayName = slot(getPrototypeOf(Uint8Array.prototype), Symbol.toStringTag);

/** True for the patterns of other realms too. */
export function isRegExp(value: unknown): value is RegExp {
  if (typeof value !== 'object' || value === null) return false;
  return (
    getOwnPropertyDescriptor(value, 'lastIndex') !== undefined && sourceOf(value) !== undefined
  );
}

export function isThenable(value: unknown): value is PromiseLike<unknown> {
  return isObject(value) && 'then' in value && typeof value.then === 'function';
}

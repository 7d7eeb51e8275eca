import { changeProperty, findProperty, type Undo } from './property';
import type { Callable, Spy } from './spy';

/** What is spied on: the function that a property holds, or the property's getter or setter. */
export type Access = 'value' | 'get' | 'set';

/** A function that can be spied on, where it was found. */
export interface SpyTarget {
  /** What is there now. For the accessor of a plain value, a function that acts as one. */
  readonly original: Callable;
  /** Puts the spy in its place. Returns the undo. */
  install(spy: Spy): Undo;
}

const kindOf = (value: unknown): string => (value === null ? 'null' : typeof value);

function accessorOf(owner: object, key: PropertyKey, access: 'get' | 'set'): SpyTarget {
  const found = findProperty(owner, key);
  let value: unknown = found?.get || found?.set ? undefined : Reflect.get(owner, key);
  const plain = {
    get: () => value,
    set(next: unknown) {
      value = next;
    },
  };
  const others = found?.get || found?.set ? {} : plain;
  return {
    original: found?.[access] ?? plain[access],
    install: spy => changeProperty(owner, key, { ...others, [access]: spy }),
  };
}

/** Finds what to spy on. `caller` names the user's call in errors, such as `jest.spyOn()`. */
export function findSpyTarget(
  caller: string,
  owner: unknown,
  key: PropertyKey,
  access: Access = 'value',
): SpyTarget {
  if (typeof owner !== 'function' && (typeof owner !== 'object' || owner === null)) {
    throw new TypeError(`${caller} needs an object, but got ${kindOf(owner)}.`);
  }
  if (access !== 'value' && access !== 'get' && access !== 'set') {
    throw new TypeError(
      `${caller} takes 'get' or 'set' as its third argument, not ${String(access)}.`,
    );
  }
  const original: unknown = access === 'value' ? Reflect.get(owner, key) : undefined;
  if (original === undefined && !(key in owner)) {
    throw new TypeError(`${caller}: the property "${String(key)}" does not exist on the object.`);
  }
  if (access !== 'value') return accessorOf(owner, key, access);
  if (typeof original !== 'function') {
    throw new TypeError(
      `${caller} can only spy on a function, but "${String(key)}" is of type ${kindOf(original)}.`,
    );
  }
  return { original, install: value => changeProperty(owner, key, { value }) };
}

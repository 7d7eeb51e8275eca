import { replaceProperty } from '@gunner/mock';
import type { Spies } from './spies';

/** What `jest.replaceProperty` gives. */
export interface Replaced<Value = unknown> {
  /** Gives the property yet another value. */
  replaceValue(value: Value): Replaced<Value>;
  /** Puts the first value back. */
  restore(): void;
}

function check(owner: unknown, key: PropertyKey): asserts owner is object {
  const refuse = (problem: string): never => {
    throw new TypeError(`jest.replaceProperty() cannot replace "${String(key)}": ${problem}.`);
  };
  if (Object(owner) !== owner) refuse(`it needs an object, but got ${String(owner)}`);
  const target: object = Object(owner);
  if (!(key in target)) refuse('the property does not exist on the object');
  if (typeof Reflect.get(target, key) === 'function') refuse('it is a function. Use jest.spyOn()');
}

/** Makes one file's `jest.replaceProperty`. */
export function propertyReplacer(
  spies: Spies,
): (...args: [unknown, PropertyKey, unknown]) => Replaced {
  const active = new WeakMap<object, Map<PropertyKey, Replaced>>();
  return (owner, key, value) => {
    const earlier = active.get(Object(owner))?.get(key);
    if (earlier) return earlier.replaceValue(value);
    check(owner, key);
    const properties = active.get(owner) ?? new Map<PropertyKey, Replaced>();
    const undo = replaceProperty(owner, key, value);
    const replaced: Replaced = {
      replaceValue(next) {
        replaceProperty(owner, key, next);
        return replaced;
      },
      restore: spies.track(() => {
        properties.delete(key);
        undo();
      }),
    };
    active.set(owner, properties.set(key, replaced));
    return replaced;
  };
}

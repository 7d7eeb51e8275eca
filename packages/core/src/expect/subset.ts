import { deepEqual } from '../values/deep-equal';
import { ownKeys } from '../values/keys';
import { read } from '../values/kind';

/** Whether the property is there, own or inherited, with a deeply equal value. */
export const holdsPair = (owner: object, key: PropertyKey, expected: unknown): boolean =>
  key in owner && deepEqual(read(owner, key), expected);

export const holdsSubset = (owner: object, subset: object): boolean =>
  ownKeys(subset).every(key => holdsPair(owner, key, read(subset, key)));

/** Whether it is an instance with no properties to go by. As a subset it would be in anything. */
export function hidesContent(value: object): boolean {
  const prototype: unknown = Object.getPrototypeOf(value);
  const isPlain = prototype === null || Object.getPrototypeOf(prototype) === null;
  return !isPlain && Object.keys(value).length === 0;
}

/** Those of the properties that the owner has, so that a diff shows nothing else. */
export const pick = (owner: object, keys: readonly PropertyKey[]): object =>
  Object.fromEntries(keys.filter(key => key in owner).map(key => [key, read(owner, key)]));

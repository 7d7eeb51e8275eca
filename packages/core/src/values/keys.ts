export type Key = string | symbol;

export const isEnumerable = (owner: object, key: PropertyKey): boolean =>
  Object.prototype.propertyIsEnumerable.call(owner, key);

export const symbolKeys = (owner: object): symbol[] =>
  Object.getOwnPropertySymbols(owner).filter(key => isEnumerable(owner, key));

/** Own enumerable keys, symbols included. */
export function ownKeys(owner: object): Key[] {
  const keys: Key[] = Object.keys(owner);
  for (const key of Object.getOwnPropertySymbols(owner)) {
    if (isEnumerable(owner, key)) keys.push(key);
  }
  return keys;
}

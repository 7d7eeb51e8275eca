import { isObject, listOf, type Values } from './section';

const isPlain = (value: unknown): value is Values =>
  Object.prototype.toString.call(value) === '[object Object]';

/** Aliases as a list of `{ find, replacement }`, whichever way they were written. */
export const aliasList = (aliases: unknown): unknown[] =>
  isObject(aliases)
    ? Object.entries(aliases).map(([find, replacement]) => ({ find, replacement }))
    : listOf(aliases);

function mergeValue(key: string, base: unknown, added: unknown): unknown {
  if (base == null) return added;
  if (key === 'alias' && !(isPlain(base) && isPlain(added))) {
    // The first alias that matches is taken, so the later ones go in front.
    return [...aliasList(added), ...aliasList(base)];
  }
  if (Array.isArray(base) || Array.isArray(added)) return [...listOf(base), ...listOf(added)];
  return isPlain(base) && isPlain(added) ? mergeConfig(base, added) : added;
}

/** Vite's `mergeConfig`: objects are merged at any depth, and arrays are joined. */
export function mergeConfig(base: Values, added: Values): Values {
  if (typeof base === 'function' || typeof added === 'function') {
    throw new TypeError(
      'mergeConfig cannot merge a configuration that is a function. Call it first.',
    );
  }
  const merged = { ...base };
  for (const [key, value] of Object.entries(added)) {
    if (value != null) merged[key] = mergeValue(key, merged[key], value);
  }
  return merged;
}

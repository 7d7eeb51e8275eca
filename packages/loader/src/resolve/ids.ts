import Module from 'node:module';
import { isAbsolute } from 'node:path';
import { pathToFileURL } from 'node:url';

export const isRelative = (specifier: string): boolean => /^\.\.?(?:[\\/]|$)/.test(specifier);

/** Splits `?raw` or `#part` from a specifier, or from the id of a module. */
export function splitQuery(id: string): [path: string, query: string] {
  const at = id.indexOf('?');
  return at < 0 ? [id, ''] : [id.slice(0, at), id.slice(at)];
}

export function urlOf(id: string): string {
  const [path, query] = splitQuery(id);
  return isAbsolute(path) ? pathToFileURL(path).href + query : id;
}

export function builtinId(specifier: string): string | undefined {
  if (!Module.isBuiltin(specifier)) return undefined;
  return specifier.startsWith('node:') ? specifier : `node:${specifier}`;
}

export const isAssert = (specifier: string): boolean =>
  /^(?:node:)?assert(?:\/strict)?$/.test(specifier);

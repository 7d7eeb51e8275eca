import { dirname, isAbsolute } from 'node:path';
import { isRelative, splitQuery, urlOf } from '../resolve/ids';
import { notFound } from '../resolve/not-found';
import type { Resolver } from '../resolve/resolver';

/** A module's `import.meta`, as Node has it. */
export function metaFor(id: string, resolver: Resolver, main: boolean): object {
  const [filename] = splitQuery(id.replace('\0', ''));
  const url = urlOf(id);
  function resolve(specifier: string): string {
    const found = resolver.resolve(specifier, filename, 'import');
    if (found) return urlOf(found);
    // An address need not lead to a file.
    if (isRelative(specifier) || isAbsolute(specifier) || URL.canParse(specifier))
      return new URL(specifier, url).href;
    throw notFound(specifier, filename, 'import');
  }
  return Object.assign(Object.create(null), {
    dirname: dirname(filename),
    filename,
    main,
    resolve,
    url,
  });
}

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { aliasList } from '../config/merge';
import { isObject, listOf, type Section } from '../config/section';

/** Gives what an alias turns a specifier into, if one matches. */
export function aliasesOf(config: Section): (specifier: string) => string | undefined {
  const aliases = ['test.alias', 'resolve.alias'].flatMap(key =>
    aliasList(config.get(key)).map(alias => {
      const { find, replacement, customResolver } = isObject(alias) ? alias : Object();
      if (customResolver) throw config.wrong(key, 'without customResolver, which is not supported');
      if ((typeof find === 'string' || find instanceof RegExp) && replacement !== undefined) {
        const slashes =
          typeof find === 'string' && find.endsWith('/') && `${replacement}`.endsWith('/');
        return slashes
          ? { find: find.slice(0, -1), replacement: replacement.slice(0, -1) }
          : { find, replacement };
      }
      throw config.wrong(key, 'an object of strings, or an array of { find, replacement }');
    }),
  );
  return specifier => {
    const alias = aliases.find(({ find }) =>
      typeof find === 'string'
        ? specifier === find || specifier.startsWith(`${find}/`)
        : specifier.search(find) >= 0,
    );
    return alias && specifier.replace(alias.find, alias.replacement);
  };
}

/** In Vite, a path that starts with a slash is looked for under the root first. */
export function rootedPaths(specifier: string, root: string): string[] | undefined {
  if (specifier.startsWith('/@fs/')) return [specifier.slice('/@fs'.length)];
  if (!specifier.startsWith('/') || specifier.startsWith(root)) return undefined;
  const inPublic = join(root, 'public', specifier);
  return [join(root, specifier), ...(existsSync(inPublic) ? [inPublic] : []), specifier];
}

/** Whether Vitest gives a module to Vite. It leaves installed packages to Node, unless told otherwise. */
export function inlinedBy(config: Section): (path: string) => boolean {
  const patterns = ['test.server.deps.inline', 'test.deps.inline', 'ssr.noExternal'].flatMap(key =>
    listOf(config.get(key)),
  );
  return given => {
    const path = given.replaceAll('\\', '/');
    const matches = (pattern: unknown): boolean =>
      pattern instanceof RegExp
        ? path.search(pattern) >= 0
        : pattern === true || path.includes(`/node_modules/${String(pattern).replace(/\*.*/, '')}`);
    // Node could not load these anyway.
    const needsVite = !/\.(?:[cm]?js|json|node)$/.test(path);
    return !path.includes('/node_modules/') || needsVite || patterns.some(matches);
  };
}

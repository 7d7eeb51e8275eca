import { join } from 'node:path';
import { existsSync } from '../config/file-system';
import { aliasList } from '../config/merge';
import { isObject, type Section } from '../config/section';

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

import { existsSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join } from 'node:path';
import { loadConfig, type ResolveOptions, resolveModule } from '@gunner/loader';
import type { Fields } from '../config/options';
import { foldersFrom, manifestIn } from '../config/packages';

/** What a resolver is given, and hands on to the default one. */
interface Request {
  readonly basedir: string;
  readonly conditions?: readonly string[] | undefined;
  readonly extensions?: readonly string[] | undefined;
  readonly moduleDirectory?: readonly string[] | undefined;
  readonly packageFilter?: (manifest: Fields, folder: string) => Fields;
}

/** What to look for once `packageFilter` has had its say, which it uses to choose another entry. */
function filtered(specifier: string, { basedir, packageFilter }: Request): string {
  const [, name, subpath] = /^((?:@[^/]+\/)?[\w-][^/:]*)(?:\/(.*))?$/.exec(specifier) ?? [];
  if (!name || !packageFilter) return specifier;
  const candidates = foldersFrom(basedir).map(each => join(each, 'node_modules', name));
  const folder = candidates.find(existsSync);
  if (!folder) return specifier;
  const { exports, main } = packageFilter(manifestIn(folder), folder);
  return exports ? specifier : join(folder, subpath ?? String(main || 'index'));
}

function defaultResolver(specifier: string, request: Request): string {
  const { basedir, conditions, extensions, moduleDirectory } = request;
  const found = resolveModule(filtered(specifier, request), join(basedir, 'package.json'), {
    kind: conditions?.includes('import') ? 'import' : 'require',
    conditions,
    extensions,
    moduleDirectories: moduleDirectory,
  });
  if (found) return found;
  const error = new Error(`Cannot find module '${specifier}' from '${basedir}'`);
  throw Object.assign(error, { code: 'MODULE_NOT_FOUND' });
}

/** Loads a project's `resolver`, as a function that gives a path, or undefined for no module. */
export async function loadResolver(module: string, rootDir: string, usual: ResolveOptions) {
  const namespace = await loadConfig(module);
  const exported = Object(namespace.default ?? namespace);
  const resolver = typeof exported === 'function' ? exported : (exported.sync ?? exported.default);
  if (typeof resolver !== 'function') {
    throw new TypeError(`The resolver ${module} must export a function, or an object with sync().`);
  }
  const { conditions, extensions, moduleDirectories: moduleDirectory } = usual;
  const shared = { conditions, extensions, moduleDirectory, rootDir, defaultResolver };
  return (specifier: string, importer: string): string | undefined => {
    if (isBuiltin(specifier)) return undefined;
    try {
      return resolver(specifier, { ...shared, basedir: dirname(importer) }) || undefined;
    } catch (error) {
      // The loader then looks for itself, and says what is missing. A virtual mock needs no file.
      if (/^Cannot find module/.test(Object(error).message)) return undefined;
      throw error;
    }
  };
}

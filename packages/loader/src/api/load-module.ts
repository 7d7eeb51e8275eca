import type { ImportRecord } from '../contract/modules';
import type { Provider } from '../contract/options';
import { importListeners, recordImport } from '../evaluate/import-records';
import { reachOf, scan } from '../native/import-scan';
import { providers } from '../native/provided';
import { urlOf } from '../resolve/ids';
import { declaredFormat, isInstalled, needsCompiler } from '../source/file-kind';
import { realpathSync } from '../source/file-system';
import { codeOf } from '../source/places';
import { readSource } from '../source/read-source';
import { full, fullIfLoaded } from './full-loader';
import { handleCompiledFiles, hookRequire, stopHandlingCompiledFiles } from './hook-require';

let isImportHooked = false;

function hookImportIfNeeded(file: string): void {
  if (isImportHooked) return;
  isImportHooked =
    importListeners.size > 0 ||
    needsCompiler(file) ||
    (!isInstalled(file) && reachOf(file).needsHooks);
  if (isImportHooked) full().hookImportForTypeScript();
}

async function importFile(file: string): Promise<unknown> {
  hookImportIfNeeded(file);
  try {
    return await import(urlOf(file));
  } catch (thrown) {
    throw full().locateLoadError(thrown, file);
  } finally {
    fullIfLoaded()?.catchUpWithHooks();
  }
}

function requireFile(file: string): unknown {
  try {
    return require(file);
  } catch (thrown) {
    // A file with no sign of its format but top-level await.
    if (codeOf(thrown) === 'ERR_REQUIRE_ASYNC_MODULE' && !declaredFormat(file))
      return importFile(file);
    throw full().locateLoadError(thrown, file);
  }
}

/**
 * Loads a file of any kind through Node's own loaders, and sets up no more than it needs. Gives its
 * exports, or a promise of them.
 */
export function loadModule(path: string): unknown {
  const file = needsCompiler(path) || importListeners.size > 0 ? realpathSync(path) : path;
  const format = declaredFormat(file);
  hookRequire();
  recordImport(undefined, path, file);
  if (needsCompiler(file))
    return format === 'module'
      ? importFile(file)
      : full().requireCompiled(file, () => require(file));
  stopHandlingCompiledFiles();
  if (!/\.[cm]?js$/.test(file)) return requireFile(file);
  const { hasModuleSyntax, specifiers } = scan(file, readSource(file));
  if (format === 'module' || (hasModuleSyntax && !format)) return importFile(file);
  if (specifiers.length > 0 || importListeners.size > 0) hookImportIfNeeded(file);
  return requireFile(file);
}

/** From now on, Node's own `require` and `import` load TypeScript and JSX, and follow the aliases of a tsconfig. */
export function registerTypeScript(): void {
  hookRequire();
  handleCompiledFiles();
  full().hookImportForTypeScript();
}

/**
 * Has Node's own `require`, and `import` in what `loadModule` loads, give a module of ours. A specifier
 * that ends in `/` stands for a package's subpaths. Gives the function that undoes it.
 */
export function provideToNode(specifier: string, provider: Provider): () => void {
  const update = (list: Provider[]): void => {
    if (list.length > 0) providers.set(specifier, list);
    else providers.delete(specifier);
    fullIfLoaded()?.announceProviders();
  };
  hookRequire();
  update([...(providers.get(specifier) ?? []), provider]);
  return () => update(providers.get(specifier)?.filter(one => one !== provider) ?? []);
}

/** Tells `listener` of each import from now on, in sets of modules and in what `loadModule` loads. Gives the function that stops it. */
export function recordImports(listener: (record: ImportRecord) => void): () => void {
  importListeners.add(listener);
  return () => {
    fullIfLoaded()?.catchUpWithHooks();
    importListeners.delete(listener);
  };
}

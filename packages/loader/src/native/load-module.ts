import type { ImportRecord } from '../contract/modules';
import type { Provider } from '../contract/options';
import { importListeners, recordImport } from '../evaluate/import-records';
import { complete } from '../evaluate/steps';
import { declaredFormat, needsCompiler } from '../source/file-kind';
import { realpathSync } from '../source/file-system';
import { codeOf } from '../source/places';
import { readSource } from '../source/read-source';
import { becomesCommonJs } from './commonjs-form';
import { delegate, importByNode, loadCompiled, requireWaiting } from './compiled-require';
import { announceProviders, catchUpWithHooks, hookImport, isImportHooked } from './hook-import';
import { handleCompiledFiles, hookRequire, stopHandlingCompiledFiles } from './hook-require';
import { reachOf, scan } from './import-scan';
import { locateLoadError } from './load-error';
import { providers } from './provided';

async function importFile(file: string): Promise<unknown> {
  if (importListeners.size > 0) hookImport(delegate);
  try {
    return await importByNode(file);
  } catch (thrown) {
    throw locateLoadError(thrown, file);
  } finally {
    catchUpWithHooks();
  }
}

function requireFile(file: string): unknown {
  try {
    const loading = complete(requireWaiting(file, () => require(file)));
    return loading instanceof Promise ? loading.then(({ exports }) => exports) : loading.exports;
  } catch (thrown) {
    // A file with no sign of its format but top-level await.
    if (
      codeOf(thrown) === 'ERR_REQUIRE_ASYNC_MODULE' &&
      !needsCompiler(file) &&
      !declaredFormat(file)
    )
      return importFile(file);
    throw locateLoadError(thrown, file);
  }
}

/**
 * Loads a file of any kind through Node's own loaders, and sets up no more than it needs. Gives its
 * exports, or a promise of them.
 */
export function loadModule(path: string): unknown {
  const file = needsCompiler(path) || importListeners.size > 0 ? realpathSync(path) : path;
  hookRequire(loadCompiled);
  recordImport(undefined, path, file);
  if (needsCompiler(file)) return becomesCommonJs(file) ? requireFile(file) : importFile(file);
  stopHandlingCompiledFiles(loadCompiled);
  if (!/\.[cm]?js$/.test(file)) return requireFile(file);
  const { hasModuleSyntax, specifiers } = scan(file, readSource(file));
  if (declaredFormat(file) === 'module' || (hasModuleSyntax && !declaredFormat(file)))
    return importFile(file);
  const mayImport =
    importListeners.size > 0 ||
    (specifiers.length > 0 && !isImportHooked() && reachOf(file).needsHooks);
  if (mayImport) hookImport(delegate);
  return requireFile(file);
}

/** From now on, Node's own `require` and `import` load TypeScript and JSX, and follow the aliases of a tsconfig. */
export function registerTypeScript(): void {
  hookRequire(loadCompiled);
  handleCompiledFiles(loadCompiled);
  hookImport(delegate);
}

/**
 * Has Node's own `require`, and `import` in what `loadModule` loads, give a module of ours. A specifier
 * that ends in `/` stands for a package's subpaths. Gives the function that undoes it.
 */
export function provideToNode(specifier: string, provider: Provider): () => void {
  const update = (list: Provider[]): void => {
    if (list.length > 0) providers.set(specifier, list);
    else providers.delete(specifier);
    announceProviders();
  };
  hookRequire(loadCompiled);
  update([...(providers.get(specifier) ?? []), provider]);
  return () => update(providers.get(specifier)?.filter(one => one !== provider) ?? []);
}

/** Tells `listener` of each import from now on, in sets of modules and in what `loadModule` loads. Gives the function that stops it. */
export function recordImports(listener: (record: ImportRecord) => void): () => void {
  importListeners.add(listener);
  return () => {
    catchUpWithHooks();
    importListeners.delete(listener);
  };
}

import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

/** What stands in for a module. */
export interface ModuleMockOptions {
  /** Give every importer the same object. */
  cache?: boolean | undefined;
  /** All its exports, with `default` among them. */
  exports?: object | undefined;
  defaultExport?: unknown;
  namedExports?: object | undefined;
}

const mocked = new WeakMap<object, Set<string>>();

/** `require` gives the default export with the named ones on it, and `import` gives them apart. */
function exportsOf(options: ModuleMockOptions): unknown {
  if (options.exports && (options.namedExports || 'defaultExport' in options)) {
    throw new TypeError(
      'mock.module() takes "exports", or "defaultExport" and "namedExports", and not both.',
    );
  }
  const named = Object.getOwnPropertyDescriptors(options.exports ?? options.namedExports ?? {});
  const main: unknown = options.exports
    ? Reflect.get(options.exports, 'default')
    : options.defaultExport;
  Reflect.deleteProperty(named, 'default');
  if (main === undefined) return Object.defineProperties({}, named);
  if (Object.keys(named).length === 0) return main;
  if (Object(main) === main) return Object.defineProperties(main, named);
  return Object.defineProperties({ __esModule: true, default: main }, named);
}

/** Replaces a module for later importers. `from` is the file that asks. Gives the undo. */
export function mockModule(
  specifier: string | URL,
  options: ModuleMockOptions,
  from: string,
): () => void {
  const { currentModules }: typeof import('@gunner/loader') = require('@gunner/loader');
  const modules = currentModules();
  if (!modules) {
    throw new Error(
      'mock.module() needs the file to have modules of its own. Call it in the test file itself, or run with --isolate=modules.',
    );
  }
  const name = String(specifier).startsWith('file:') ? fileURLToPath(specifier) : String(specifier);
  const importer = resolve(from);
  const ids = mocked.get(modules) ?? new Set();
  mocked.set(modules, ids);
  if (ids.has(modules.resolve(name, importer) ?? '')) {
    throw new Error(`Cannot mock '${name}'. The module is already mocked.`);
  }
  const exports = exportsOf(options);
  const { id } = modules.replace(name, importer, () => exports);
  let isActive = true;
  ids.add(id);
  return () => {
    if (!isActive) return;
    isActive = false;
    ids.delete(id);
    modules.restore(name, importer);
  };
}

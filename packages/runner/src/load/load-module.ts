import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { isWatched, noteRequires } from '../watch/import-log';
import { steerRequire } from './front-ends';
import { AS_MODULE, steerImport } from './import-hooks';
import { needsOf } from './import-needs';
import { importModule } from './importer';
import { locateLoadError } from './load-error';
import { hasReference, isModule, isTypeless } from './module-kind';
import {
  compileImports,
  compileRequires,
  compilesImports,
  hasOwnCompiler,
  isCompiled,
} from './typescript';

// An earlier test file may have left a stub in its place.
const read = readFileSync;

/** CommonJS cannot await at the top level, but a user who writes that means it to work. */
function awaitsAtTopLevel(thrown: unknown): boolean {
  const { code, message }: { code?: unknown; message?: unknown } = Object(thrown);
  return (
    code === 'ERR_REQUIRE_ASYNC_MODULE' ||
    /Top-level await is currently not supported/.test(String(message))
  );
}

async function importFile(path: string, query = ''): Promise<unknown> {
  try {
    return await importModule(pathToFileURL(path).href + query);
  } catch (thrown) {
    throw locateLoadError(thrown, path);
  }
}

function importAsModule(path: string): Promise<unknown> {
  steerImport();
  return importFile(path, AS_MODULE);
}

function requireFile(path: string): unknown {
  try {
    return require(path);
  } catch (thrown) {
    if (!awaitsAtTopLevel(thrown)) throw locateLoadError(thrown, path);
    return (isCompiled(path) ? compileImports() : Promise.resolve()).then(() =>
      importAsModule(path),
    );
  }
}

/** Loads a file of any kind, setting up no more than it needs. Gives its exports, or a promise of them. */
export function loadModule(path: string, { sparing = false } = {}): unknown {
  const source = read(path, 'utf8');
  const folder = dirname(path);
  const needs = needsOf(path, source);
  const asModule = isModule(path, source);
  const load = (): unknown => {
    // Node goes by such a file's syntax, but tsx would turn it into CommonJS.
    if (asModule && compilesImports() && isTypeless(path)) return importAsModule(path);
    if (isWatched || (asModule && hasReference(folder)) || needs.frontEnd) steerImport();
    return asModule ? importFile(path) : requireFile(path);
  };

  steerRequire();
  noteRequires();
  if (!isCompiled(path) && !needs.typeScript) return load();
  compileRequires();
  // CommonJS needs it only for `import()`, anywhere in what it loads.
  return !asModule && (sparing || hasOwnCompiler()) ? load() : compileImports().then(load);
}

/** Finds a file or package as `require` would in `cwd`. */
export function resolveFrom(cwd: string, specifier: string): string | undefined {
  for (const candidate of [specifier, `./${specifier}`]) {
    for (const ending of ['', '.ts']) {
      try {
        return createRequire(join(cwd, 'gunner.js')).resolve(candidate + ending);
      } catch {
        // The next spelling may be the one.
      }
    }
  }
  return undefined;
}

/** The default export, through the wrappers that `import` and compilers put around it. */
export function defaultExport(exported: unknown): unknown {
  const isWrapper = typeof exported === 'object' && exported !== null && 'default' in exported;
  return isWrapper && exported.default !== exported ? defaultExport(exported.default) : exported;
}

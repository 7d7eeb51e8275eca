import Module from 'node:module';
import { extname } from 'node:path';
import { allowCompiledPrograms } from '../evaluate/child-programs';
import { importListeners, recordImport } from '../evaluate/import-records';
import { give, isGiven } from '../native/provided';
import { resolveRequire } from '../resolve/by-node';
import { builtinId, isRelative } from '../resolve/ids';
import { COMPILED_EXTENSIONS, isGunner, isInstalled, needsCompiler } from '../source/file-kind';
import { codeOf } from '../source/places';
import { full } from './full-loader';

type Handler = (module: Module, file: string) => void;
type Parent = Module | null | undefined;

const handlers: NodeJS.Dict<Handler> = Reflect.get(Module, '_extensions');
/** nyc hooks `.ts` to measure it. Unless it was told to require a compiler, that compiles nothing. */
const nycHandler = /"require":\[\]/.test(process.env.NYC_CONFIG ?? '')
  ? handlers['.ts']
  : undefined;
const handler: Handler = (module, file) => full().loadCompiled(module, file);
const ourExtensions = new Set<string>();

/** Whether the project has registered a compiler of its own for such a file. */
function hasOwnCompiler(file: string): boolean {
  const extension = extname(file);
  return (
    !ourExtensions.has(extension) &&
    handlers[extension] !== undefined &&
    handlers[extension] !== nycHandler
  );
}

/** Registers our compiler no sooner than a file needs it, so that a project's own compiler can come first. */
export function handleCompiledFiles(): void {
  for (const extension of COMPILED_EXTENSIONS) {
    if (ourExtensions.has(extension) || hasOwnCompiler(`file${extension}`)) continue;
    ourExtensions.add(extension);
    handlers[extension] = handler;
  }
}

/** Makes way for a compiler that the project may be about to register. Ours comes back when it is needed. */
export function stopHandlingCompiledFiles(): void {
  for (const extension of ourExtensions) {
    if (handlers[extension] !== handler) continue;
    delete handlers[extension];
    ourExtensions.delete(extension);
  }
}

const importerOf = (parent: Parent): string | undefined =>
  parent?.filename && !isGunner(parent.filename) ? parent.filename : undefined;

function hookResolving(): void {
  const original: (...args: unknown[]) => string = Reflect.get(Module, '_resolveFilename');
  function find(self: unknown, specifier: string, parent: Parent, rest: unknown[]): string {
    const importer = importerOf(parent);
    const byNode = (): string => original.call(self, specifier, parent, ...rest);
    if (!importer || typeof specifier !== 'string') return byNode();
    // Like the name of a built-in module, it leads `require` to the right one.
    if (isGiven(specifier, importer)) return specifier;
    if (
      builtinId(specifier) ||
      Object(rest[1]).paths ||
      (isInstalled(importer) && !needsCompiler(importer))
    )
      return byNode();
    const byUs = (): string | undefined =>
      full().resolverFor().resolve(specifier, importer, 'require');
    try {
      return (needsCompiler(importer) && !hasOwnCompiler(importer) && byUs()) || byNode();
    } catch (thrown) {
      const found = codeOf(thrown) === 'MODULE_NOT_FOUND' && byUs();
      if (found) return found;
      if (thrown instanceof Error) thrown.message += full().jsxAdvice(specifier, importer);
      throw thrown;
    }
  }
  Reflect.set(
    Module,
    '_resolveFilename',
    function (this: unknown, specifier: string, parent: Parent, ...rest: unknown[]) {
      const file = find(this, specifier, parent, rest);
      if (needsCompiler(file)) handleCompiledFiles();
      return file;
    },
  );
}

function hookLoading(): void {
  const original: (...args: unknown[]) => unknown = Reflect.get(Module, '_load');
  Reflect.set(
    Module,
    '_load',
    function (this: unknown, specifier: string, parent: Parent, ...rest: unknown[]) {
      const importer = importerOf(parent);
      if (parent && importer) {
        if (isGiven(specifier, importer))
          return give(specifier, importer, name => full().assertForCompiledCode(name));
        if (!isInstalled(importer)) allowCompiledPrograms(builtinId(specifier) ?? '');
        // Here, and not when resolving, which Node skips for what a sibling file has required.
        if (importListeners.size > 0 && !(isInstalled(importer) && isRelative(specifier)))
          recordImport(importer, specifier, resolveRequire(specifier, parent));
      }
      return original.call(this, specifier, parent, ...rest);
    },
  );
}

let isHooked = false;

/** Has Node's `require` give provided modules, and load TypeScript. Node 20 has no public hook for that. */
export function hookRequire(): void {
  if (isHooked) return;
  isHooked = true;
  hookResolving();
  hookLoading();
}

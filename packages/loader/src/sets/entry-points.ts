// What `api/on-demand.ts` passes on, and describes.
import { pathToFileURL } from 'node:url';
import type { FreshCopy, Modules } from '../contract/modules';
import type { ImportKind, ModulesOptions, ResolveOptions } from '../contract/options';
import type { Script } from '../contract/scripts';
import { cannotWait } from '../evaluate/steps';
import { asNamespace } from '../evaluate/views';
import { resolverFor } from '../resolve/resolver';
import { keepMappingStacks } from '../scripts/stacks';
import { declaredFormat, isInstalled } from '../source/file-kind';
import { codeOf } from '../source/places';
import { setCurrentHost } from './module-class';
import { ModuleSet } from './module-set';
import { profileFor } from './profile';
import type { Outside } from './registry';

let current: ModuleSet | undefined;

class CurrentSet extends ModuleSet {
  override dispose(): void {
    super.dispose();
    if (current !== this) return;
    current = undefined;
    setCurrentHost(undefined);
  }
}

export function createModules(options: ModulesOptions = {}): Modules {
  current?.dispose();
  current = new CurrentSet(options);
  setCurrentHost(current);
  keepMappingStacks();
  return current;
}

export function currentModules(): Modules | undefined {
  return current;
}

async function importByNode(id: string): Promise<object> {
  return asNamespace(await import(pathToFileURL(id).href));
}

const loadByNode: Outside = (id, kind) => {
  if (kind === 'import' && declaredFormat(id) === 'module') return importByNode(id);
  try {
    return require(id);
  } catch (thrown) {
    if (kind === 'import' && /^ERR_REQUIRE_(?:ESM|ASYNC_MODULE)$/.test(String(codeOf(thrown))))
      return importByNode(id);
    throw thrown;
  }
};

export async function importFresh(
  specifier: string,
  from: string,
  replacements: Record<string, unknown> = {},
): Promise<FreshCopy> {
  const outer = current;
  const options = { ...outer?.options, share: false };
  const { resolver } = profileFor(options);
  const concernsPackages = [specifier, ...Object.keys(replacements)].some(name => {
    const id = resolver.resolve(name, from, 'import') ?? '';
    return isInstalled(id) || id.startsWith('node:');
  });
  const outside: Outside = outer ? (id, kind) => outer.exportsOf(id, kind) : loadByNode;
  const set = new ModuleSet(options, concernsPackages ? undefined : outside);
  const replaced = Object.entries(replacements).map(([name, exports]) => ({
    name,
    replacement: set.replace(name, from, () => exports),
  }));
  return {
    exports: await set.importActual(specifier, from),
    unused: () =>
      replaced.filter(({ replacement }) => !replacement.imported).map(({ name }) => name),
  };
}

export function loadConfig(
  file: string,
  options: ModulesOptions = {},
): Promise<Record<string, unknown>> {
  const inline = (path: string): boolean => path === file;
  const set = new ModuleSet(
    { interop: 'vite', share: false, ...(isInstalled(file) && { inline }), ...options },
    loadByNode,
  );
  return set.import(file);
}

export function resolveModule(
  specifier: string,
  from: string,
  options?: ResolveOptions & { readonly kind?: ImportKind | undefined },
): string | undefined {
  return resolverFor(options, 'vite').resolve(specifier, from, options?.kind ?? 'import');
}

export function compileFile(file: string, options: ModulesOptions = {}): Script {
  const step = profileFor(options).programs.programOf(file).next();
  if (!step.done) throw cannotWait(file, step.value);
  return step.value.script;
}

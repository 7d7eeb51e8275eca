import type { Program } from 'oxc-parser' with { 'resolution-mode': 'import' };
import type { FreshCopy, Modules, Outline } from '../contract/modules';
import type { ImportKind, ModulesOptions, ResolveOptions } from '../contract/options';
import type { Position, Script } from '../contract/scripts';
import { full, fullIfLoaded } from './full-loader';

/**
 * Begins the modules of a test file, and ends any before it. Caches depend on the very objects in
 * `resolve`, `transforms` and `inline`, so use the same ones for all files of a project.
 */
export function createModules(options?: ModulesOptions): Modules {
  return full().createModules(options);
}

/** The set that `createModules` began, until it is disposed. */
export function currentModules(): Modules | undefined {
  return fullIfLoaded()?.currentModules();
}

/**
 * Evaluates a module and the project's modules behind it anew, with some of them replaced. Packages
 * stay the ones that the caller has, unless they could import something that is replaced.
 */
export function importFresh(
  specifier: string,
  from: string,
  replacements?: Record<string, unknown>,
): Promise<FreshCopy> {
  return full().importFresh(specifier, from, replacements);
}

/**
 * Evaluates a configuration file of any format, and leaves no hook in the process. Its packages are
 * loaded by Node. Resolves to its namespace, in which CommonJS exports are `default`.
 */
export function loadConfig(
  file: string,
  options?: ModulesOptions,
): Promise<Record<string, unknown>> {
  return full().loadConfig(file, options);
}

/** Finds a module as Node, TypeScript or a bundler would. Gives its real path, or `node:` and its name. */
export function resolveModule(
  specifier: string,
  from: string,
  options?: ResolveOptions & { readonly kind?: ImportKind | undefined },
): string | undefined {
  return full().resolveModule(specifier, from, options);
}

/** Compiles a file without evaluating it, as coverage needs for a file that no test loads. */
export function compileFile(file: string, options?: ModulesOptions): Script {
  return full().compileFile(file, options);
}

/** Forgets where modules are and how they were compiled, after files were added or removed or a tsconfig changed. */
export function forgetFiles(): void {
  full().forgetFiles();
}

/** The scripts that the loader made of a file: one, unless it was compiled in several ways. */
export function scriptsOf(fileOrUrl: string): Script[] {
  return fullIfLoaded()?.scriptsOf(fileOrUrl) ?? [];
}

/** Maps a place in compiled code, as a call site has it, to the source. Any other place stays as it is. */
export function originalPosition(position: Position): Position {
  return fullIfLoaded()?.originalPosition(position) ?? position;
}

/** Tells what a file imports and which globals it uses, without running it. It is empty for a file with a syntax error. */
export function outlineOf(file: string): Outline {
  return full().outlineOf(file);
}

/** Parses JavaScript, JSX or TypeScript, by the file's extension, into an ESTree. Offsets are those of `source`. */
export function parse(source: string, file: string): Program {
  return full().parse(source, file);
}

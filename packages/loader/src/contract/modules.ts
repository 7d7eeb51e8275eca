import type { Factory, ImportKind } from './options';

/** A module's stand-in. */
export interface Replacement {
  /** The id of the module that it replaces. */
  readonly id: string;
  /** Whether any module has asked for it. */
  readonly imported: boolean;
}

/** How a module is replaced. */
export interface ReplaceOptions {
  /** Allows a specifier that names no module. */
  readonly virtual?: boolean | undefined;
  /** Leaves `require()` the actual module. */
  readonly only?: 'import' | undefined;
  /** Applies only to imports that have the same specifier, so that `fs` and `node:fs` can differ. */
  readonly asWritten?: boolean | undefined;
  /** Keeps the factory's result when the modules are reset. */
  readonly keep?: boolean | undefined;
  /** Is called when an importer reads a name that the factory's result lacks. It may throw. */
  readonly onMissing?: ((name: string) => unknown) | undefined;
}

/** Decides on a stand-in for a module that has none. `id` is undefined if there is no such module. */
export type ReplaceRule = (
  id: string | undefined,
  specifier: string,
  importer: string,
  kind: ImportKind,
) => Factory | undefined;

/**
 * The modules of one test file. `from` is the absolute path of the file that a specifier is resolved
 * from, and may be left out for an absolute path. An id is a real path, or `node:` and a name.
 */
export interface Modules {
  /** Gives a module's id, or undefined if there is no such module. */
  resolve(specifier: string, from: string, kind?: ImportKind): string | undefined;
  require(specifier: string, from?: string): unknown;
  /** Resolves to the module's namespace. */
  import(specifier: string, from?: string): Promise<Record<string, unknown>>;
  /** Loads a test or set-up file. Gives a promise only if something has to be waited for. */
  run(file: string): Promise<void> | undefined;
  /** Passes over this module's replacement, but not over those of its imports. */
  requireActual(specifier: string, from: string): unknown;
  importActual(specifier: string, from: string): Promise<Record<string, unknown>>;
  /** From now on, importers get what `factory` gives. It is called once, when first needed. */
  replace(specifier: string, from: string, factory: Factory, options?: ReplaceOptions): Replacement;
  /** From now on, importers get the actual module, whatever the rule says. */
  restore(specifier: string, from: string): void;
  /** Sets the rule for modules that were neither replaced nor restored, as automocking needs. */
  replaceBy(rule: ReplaceRule | undefined): void;
  /** Forgets evaluated modules and the results of factories. Replacements stay. */
  reset(): void;
  /** Gives `work` modules and factory results of its own, until it returns or its promise settles. */
  isolate<Result>(work: () => Result): Result;
  /** Resolves when no `import()` is under way. */
  settled(): Promise<void>;
  /** Ends the set, so that the next one can begin. */
  dispose(): void;
}

/** One import, as it really happened. Built-in modules and installed packages are left out. */
export interface ImportRecord {
  /** The importing file, or undefined for a file that the program itself asked for. */
  readonly importer: string | undefined;
  readonly specifier: string;
  /** Undefined if nothing was found. */
  readonly file: string | undefined;
}

/** What a file says about itself without being run. */
export interface Outline {
  /** From `import`, `export from`, and `import()` or `require()` of a literal. Types are left out. */
  readonly imports: readonly OutlinedImport[];
  /** The names that it uses and does not declare. */
  readonly globals: readonly string[];
}

/** One import in an outline. */
export interface OutlinedImport {
  readonly specifier: string;
  /** Such as `default` or `mock`. `*` stands for the whole module, and none for a bare import. */
  readonly names: readonly string[];
  readonly kind: 'static' | 'dynamic' | 'require';
}

/** A fresh copy of a module. */
export interface FreshCopy {
  readonly exports: Record<string, unknown>;
  /** The specifiers of the replacements that nothing has imported so far. */
  unused(): string[];
}

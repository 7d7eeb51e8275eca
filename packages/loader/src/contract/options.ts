import type { SourceMap } from './scripts';

/** How a module is asked for. This decides between the `import` and `require` conditions. */
export type ImportKind = 'import' | 'require';

/**
 * Whose rules join ES modules and CommonJS.
 * - `node`: Node's own. Namespaces are read-only, and importing a missing name is an error.
 * - `babel`: as if every file were compiled to CommonJS. Imports resolve as `require` does, and
 *   `__esModule` decides what `default` is.
 * - `vite`: ES modules, with `default` unwrapped from CommonJS that sets `__esModule`.
 *
 * Under `babel` and `vite`, exports can be spied on, paths may leave out their extension, and every
 * file has `require`, `module`, `exports`, `__filename` and `__dirname`.
 */
export type Interop = 'node' | 'babel' | 'vite';

/** Additions to the way in which Node and TypeScript find modules. */
export interface ResolveOptions {
  /** Gives what to look for in place of `specifier`. Of several, the first that exists is taken. */
  readonly alias?:
    | ((
        specifier: string,
        importer: string,
        kind: ImportKind,
      ) => string | readonly string[] | undefined)
    | undefined;
  /** Conditions for `exports` and `imports` besides `import` or `require`. The default is Node's. */
  readonly conditions?: readonly string[] | undefined;
  /** Extensions to try, in order and with their dots. */
  readonly extensions?: readonly string[] | undefined;
  /** Folder names to look for upwards, or absolute folders. The default is `node_modules`. */
  readonly moduleDirectories?: readonly string[] | undefined;
  /** Fields of package.json that name a package's entry. The default is `main`. */
  readonly mainFields?: readonly string[] | undefined;
  /** Passes over the `exports` of packages. */
  readonly ignoreExports?: boolean | undefined;
  /** Whether the `paths` of a tsconfig win over packages. By default they do for TypeScript under `node`. */
  readonly tsconfigPathsFirst?: boolean | undefined;
}

/** What a transform made of a file: JavaScript or TypeScript, in either module format. */
export interface Transformed {
  readonly code: string;
  readonly map?: SourceMap | string | null | undefined;
}

/** A step that comes before the loader's compiler. Keep one object for all test files. */
export interface Transform {
  /** Whether to call `run` for this module. Its id may end in a query, such as `?raw`. */
  matches(id: string): boolean;
  /** Is called once for each module and process. `require` cannot wait for a promise. */
  run(source: string, id: string): Transformed | undefined | Promise<Transformed | undefined>;
  /** Gives the source of a module that is no file, whose id an alias began with `\0`. */
  load?(id: string): string | undefined | Promise<string | undefined>;
}

/** Calls such as `jest.mock()` that run before a file's imports. */
export interface Hoist {
  /** The objects whose methods count, such as `vi`: free names, or imports from `from`. */
  readonly objects: readonly string[];
  /** The specifiers that export those objects. */
  readonly from: readonly string[];
  /** Methods whose calls move, such as `mock`. A first argument `import('x')` becomes `'x'`. */
  readonly methods: readonly string[];
  /** Methods whose result may be awaited and declared, as in `const a = vi.hoisted(...)`. */
  readonly values?: readonly string[] | undefined;
  /** Methods that stay where they are, but whose first argument `import('x')` becomes `'x'`. */
  readonly unmoved?: readonly string[] | undefined;
  /** Where a call inside a block goes: to the top of that block, or of the file. */
  readonly to: 'block' | 'file';
  /** Regular expressions for paths with `/`. If given, nothing moves in other files that are plain CommonJS. */
  readonly files?: readonly string[] | undefined;
}

/** How the project's files are compiled, besides what their tsconfig says. Plain JSON data. */
export interface CompileOptions {
  /** Expressions to put in place of global names, as in `{ __DEV__: 'true' }`. */
  readonly define?: Readonly<Record<string, string>> | undefined;
  readonly hoist?: Hoist | undefined;
  /** A tsconfig file for all files, in place of the one that each would have, or `false` for none. */
  readonly tsconfig?: string | false | undefined;
  /** With `false`, a default import takes the key `default` even from CommonJS that lacks `__esModule`. */
  readonly esModuleInterop?: boolean | undefined;
  /**
   * Evaluates each import where it stands, as TypeScript's CommonJS does, and not before all other code.
   * As there, a TypeScript file then also uses its exported variables by way of its exports.
   */
  readonly importsInPlace?: boolean | undefined;
  /** Settings that win over the `compilerOptions` of the tsconfig, such as `jsx`. */
  readonly compilerOptions?: Readonly<Record<string, unknown>> | undefined;
}

/** Gives the exports of a module that stands in for another. Only `import` can wait for a promise. */
export type Factory = () => unknown;

/** Gives the exports of a provided module, once for each module that imports it. */
export type Provider = (importer: string) => unknown;

/** How a set of modules is found, compiled and joined. */
export interface ModulesOptions {
  /** The default is `node`. */
  readonly interop?: Interop | undefined;
  readonly resolve?: ResolveOptions | undefined;
  readonly compile?: CompileOptions | undefined;
  /** Each one that matches is given the result of the one before. */
  readonly transforms?: readonly Transform[] | undefined;
  /** Modules by their exact specifier, such as `vitest`, or `name/` for a package's subpaths. They win over installed packages. */
  readonly provide?: Readonly<Record<string, Provider>> | undefined;
  /** Variables that each module has for itself, such as `jest`. Made only for those that name them. */
  readonly inject?: Readonly<Record<string, (file: string) => unknown>> | undefined;
  /** Further members of a module's `import.meta`, such as `env`. */
  readonly meta?: ((file: string) => object) | undefined;
  /** Picks files of installed packages to treat as the project's own, which each set evaluates anew. */
  readonly inline?: ((file: string) => boolean) | undefined;
  /** Is shown each built-in module before any module of the set gets it, and so can change it. */
  readonly observer?: { builtIn(exports: object): void } | undefined;
  /** With `false`, no dependency is kept for later sets. That is faster where there will be none. */
  readonly share?: boolean | undefined;
}

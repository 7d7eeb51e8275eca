import Module from 'node:module';
import { dirname, isAbsolute } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { NapiResolveOptions } from 'oxc-resolver';
import type { ImportKind, Interop, ResolveOptions } from '../contract/options';
import { COMPILED_EXTENSIONS, isInstalled, needsCompiler } from '../source/file-kind';
import { factoryFor, newFactory } from './factories';
import { tsconfigSetting } from './tsconfig';

const NODE_EXTENSIONS = ['.js', '.json', '.node'];
const BUNDLER_EXTENSIONS = ['.mjs', '.js', '.mts', '.ts', '.jsx', '.tsx', '.json', '.cjs', '.node'];
/** In TypeScript an import names the file that the compiler would write. */
const SOURCES_FIRST = {
  '.js': ['.ts', '.tsx', '.js', '.jsx'],
  '.jsx': ['.tsx', '.jsx'],
  '.mjs': ['.mts', '.mjs'],
  '.cjs': ['.cts', '.cjs'],
};

/** The conditions of this process, with those from `--conditions`. */
function nodeConditions(): string[] {
  const flags = `${process.execArgv.join(' ')} ${process.env.NODE_OPTIONS ?? ''}`;
  const added = Array.from(
    flags.matchAll(/(?:^|\s)(?:--conditions|-C)[= ]"?([^\s"]+)/g),
    match => match[1] ?? '',
  );
  return [
    'node',
    'node-addons',
    ...(process.features.require_module ? ['module-sync'] : []),
    ...added,
  ];
}

export const isRelative = (specifier: string): boolean => /^\.\.?(?:[\\/]|$)/.test(specifier);

/** Splits `?raw` or `#part` from a specifier, or from the id of a module. */
export function splitQuery(id: string): [path: string, query: string] {
  const at = id.indexOf('?');
  return at < 0 ? [id, ''] : [id.slice(0, at), id.slice(at)];
}

export function urlOf(id: string): string {
  const [path, query] = splitQuery(id);
  return isAbsolute(path) ? pathToFileURL(path).href + query : id;
}

export function builtinId(specifier: string): string | undefined {
  if (!Module.isBuiltin(specifier)) return undefined;
  return specifier.startsWith('node:') ? specifier : `node:${specifier}`;
}

/** One way to look for a module, and which of its findings count. */
interface Search {
  readonly options: NapiResolveOptions;
  readonly accepts?: (path: string) => boolean;
}

/** Finds modules as Node does, and then as TypeScript and bundlers do. It remembers what it found. */
export class Resolver {
  readonly #found = new Map<string, Map<string, string>>();
  readonly #options: ResolveOptions;
  readonly #interop: Interop;
  readonly #tsconfig: string | undefined;

  constructor(options: ResolveOptions = {}, interop: Interop = 'node', tsconfig?: string) {
    this.#options = options;
    this.#interop = interop;
    this.#tsconfig = tsconfig;
  }

  /** Gives a module's id: a real path with any query, `node:` and a name, or what an alias began with `\0`. */
  resolve(specifier: string, importer: string, kind: ImportKind): string | undefined {
    const key = kind + importer;
    const known = this.#found.get(key)?.get(specifier);
    if (known) return known;
    const id = this.#resolveAliased(specifier, importer, kind);
    if (id) this.#found.set(key, (this.#found.get(key) ?? new Map()).set(specifier, id));
    return id;
  }

  #resolveAliased(specifier: string, importer: string, kind: ImportKind): string | undefined {
    const aliased = this.#options.alias?.(specifier, importer, kind) ?? specifier;
    for (const candidate of [aliased].flat()) {
      const id = candidate.startsWith('\0')
        ? candidate
        : (builtinId(candidate) ?? this.#resolveFile(candidate, importer, kind));
      if (id) return id;
    }
    return undefined;
  }

  #resolveFile(specifier: string, importer: string, kind: ImportKind): string | undefined {
    let [path, query] =
      kind === 'import' || this.#interop !== 'node' ? splitQuery(specifier) : [specifier, ''];
    if (specifier.startsWith('file:')) {
      const url = new URL(specifier);
      [path, query] = [
        fileURLToPath(url),
        url.hash ? `?${url.search.slice(1)}${url.hash}` : url.search,
      ];
    } else if (kind === 'import' && isRelative(path) && /%[\da-f]{2}/i.test(path)) {
      path = decodeURIComponent(path);
    }
    const searches = this.#searches(path, importer, kind);
    // A test may have written the file since the resolver last looked at its folder.
    for (const makeFactory of [factoryFor, newFactory]) {
      for (const { options, accepts } of searches) {
        const factory = makeFactory(options);
        const found = options.tsconfig
          ? factory.resolveFileSync(importer, path).path
          : factory.sync(dirname(importer), path).path;
        if (found && !/\.d\.[cm]?ts$/.test(found) && (!accepts || accepts(found)))
          return found + query;
      }
    }
    return undefined;
  }

  #searches(specifier: string, importer: string, kind: ImportKind): Search[] {
    const { conditions, extensions, moduleDirectories, mainFields, ignoreExports } = this.#options;
    const isStrict = this.#interop === 'node';
    const isPath = isRelative(specifier) || isAbsolute(specifier);
    const isCompiled = needsCompiler(importer);
    const others = conditions ?? nodeConditions();
    const plain: NapiResolveOptions = {
      conditionNames: [kind, ...others],
      extensions: [
        ...(extensions ??
          (isStrict || isInstalled(importer) ? NODE_EXTENSIONS : BUNDLER_EXTENSIONS)),
      ],
      modules: [...(moduleDirectories ?? ['node_modules'])],
      mainFields: [...(mainFields ?? ['main'])],
      exportsFields: ignoreExports ? [] : ['exports'],
      fullySpecified: isStrict && kind === 'import' && !isCompiled,
    };
    const typeScript: NapiResolveOptions = {
      ...plain,
      fullySpecified: false,
      extensions: [
        ...new Set([...COMPILED_EXTENSIONS, ...(plain.extensions ?? []), ...BUNDLER_EXTENSIONS]),
      ],
      extensionAlias: SOURCES_FIRST,
    };
    const aliased = { ...typeScript, tsconfig: tsconfigSetting(this.#tsconfig) };
    const searches: Search[] = [{ options: plain }];
    if (this.#options.tsconfigPathsFirst ?? (isStrict && isCompiled)) {
      const accepts = (path: string): boolean =>
        !isInstalled(path) || (isPath && needsCompiler(path));
      if (isStrict || !isPath) searches.unshift({ options: aliased, accepts });
    }
    // To JavaScript that Node would run, TypeScript adds only its own files and its aliases.
    const accepts = (path: string): boolean =>
      !plain.fullySpecified || needsCompiler(path) || (!isPath && !isInstalled(path));
    if (!isPath && !isInstalled(importer)) searches.push({ options: aliased, accepts });
    searches.push({ options: typeScript, accepts });
    // Where ES syntax stands for `require`, a package that is only an ES module can still be had.
    if (kind === 'require' && !isPath && (isCompiled || !isStrict))
      searches.push({ options: { ...plain, conditionNames: ['import', ...others] } });
    return searches;
  }
}

let resolvers = new WeakMap<ResolveOptions, Map<string, Resolver>>();
const NO_OPTIONS: ResolveOptions = {};

/** The resolver for these very options, which all test files that have them share. */
export function resolverFor(
  options = NO_OPTIONS,
  interop: Interop = 'node',
  tsconfig?: string,
): Resolver {
  const known = resolvers.get(options) ?? new Map<string, Resolver>();
  const key = `${interop} ${tsconfig}`;
  const resolver = known.get(key) ?? new Resolver(options, interop, tsconfig);
  resolvers.set(options, known.set(key, resolver));
  return resolver;
}

export function forgetResolvers(): void {
  resolvers = new WeakMap();
}

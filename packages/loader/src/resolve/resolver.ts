import { dirname, isAbsolute } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ImportKind, Interop, ResolveOptions } from '../contract/options';
import { isInstalled, needsCompiler } from '../source/file-kind';
import { factoryFor, newFactory } from './factories';
import { builtinId, isRelative, splitQuery } from './ids';
import { type Search, searchesFor } from './searches';

function remembered<Value>(
  known: Map<string, Value>,
  key: string,
  find: () => Value | undefined,
): Value | undefined {
  const value = known.get(key) ?? find();
  if (value !== undefined) known.set(key, value);
  return value;
}

/** Finds modules as Node does, and then as TypeScript and bundlers do. It remembers what it found. */
export class Resolver {
  readonly #options: ResolveOptions;
  readonly #interop: Interop;
  readonly #tsconfig: string | undefined;
  readonly #byImporter = new Map<string, Map<string, string>>();
  /** What no alias or tsconfig has a say in is the same for all files of a folder. */
  readonly #byFolder = new Map<string, string>();
  readonly #searches = new Map<string, Search[]>();

  constructor(options: ResolveOptions = {}, interop: Interop = 'node', tsconfig?: string) {
    this.#options = options;
    this.#interop = interop;
    this.#tsconfig = tsconfig;
  }

  /** Gives a module's id: a real path with any query, `node:` and a name, or what an alias began with `\0`. */
  resolve(specifier: string, importer: string, kind: ImportKind): string | undefined {
    const known = remembered(this.#byImporter, importer, () => new Map()) ?? new Map();
    return remembered(known, kind + specifier, () => {
      const aliased = this.#options.alias?.(specifier, importer, kind) ?? specifier;
      for (const candidate of [aliased].flat()) {
        const id = candidate.startsWith('\0')
          ? candidate
          : (builtinId(candidate) ?? this.#resolveFile(candidate, importer, kind));
        if (id) return id;
      }
      return undefined;
    });
  }

  #split(specifier: string, kind: ImportKind): [path: string, query: string] {
    if (specifier.startsWith('file:')) {
      const url = new URL(specifier);
      return [fileURLToPath(url), url.hash ? `?${url.search.slice(1)}${url.hash}` : url.search];
    }
    if (kind === 'require')
      return this.#interop === 'node' ? [specifier, ''] : splitQuery(specifier);
    const [path, query] = splitQuery(specifier);
    return [isRelative(path) && /%[\da-f]{2}/i.test(path) ? decodeURIComponent(path) : path, query];
  }

  #resolveFile(specifier: string, importer: string, kind: ImportKind): string | undefined {
    const [path, query] = this.#split(specifier, kind);
    const isPath = isRelative(path) || isAbsolute(path);
    const question = {
      kind,
      isPath,
      fromCompiled: needsCompiler(importer),
      fromInstalled: isInstalled(importer),
    };
    const key = Object.values(question).join();
    const searches = remembered(this.#searches, key, () =>
      searchesFor(question, this.#options, this.#interop, this.#tsconfig),
    );
    const folder = dirname(importer);
    // A test may have written the file since the resolver last looked at its folder.
    for (const makeFactory of [factoryFor, newFactory]) {
      for (const [index, { options, accepts }] of searches?.entries() ?? []) {
        const found = options.tsconfig
          ? makeFactory(options).resolveFileSync(importer, path).path
          : remembered(
              this.#byFolder,
              `${key} ${index} ${folder}\0${path}`,
              () => makeFactory(options).sync(folder, path).path,
            );
        if (found && !/\.d\.[cm]?ts$/.test(found) && (!accepts || accepts(found)))
          return found + query;
      }
    }
    return undefined;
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

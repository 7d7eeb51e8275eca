import { resolve } from 'node:path';
import { ConfigError } from '@gunner/front-end';
import type { Body } from '../model/runnable';
import type { Suite } from '../model/suite';

/** Modules that only teach Node TypeScript. Where one is not installed, Gunner's compiler serves. */
const COMPILERS =
  /^(?:ts-node\/register(?:\/.*)?|tsx(?:\/cjs|\/esm)?|@swc(?:-node)?\/register|esbuild-register)$/;

/** The absolute paths of the modules under `require`. A file in the project goes before a package. */
export function resolveRequired(names: readonly string[], root: string): string[] {
  if (names.length === 0) return [];
  const { resolveModule }: typeof import('@gunner/loader') = require('@gunner/loader');
  const from = resolve(root, 'package.json');
  return names.flatMap(name => {
    const found =
      resolveModule(resolve(root, name), from, { kind: 'require' }) ??
      resolveModule(name, from, { kind: 'require' }) ??
      resolveModule(name, from, { kind: 'import' });
    if (found) return [found];
    if (COMPILERS.test(name)) return [];
    throw new ConfigError(
      `Mocha's setting "require" names "${name}", which was not found from ${root}.`,
    );
  });
}

function isFunction(value: unknown): value is Body {
  return typeof value === 'function';
}

function functionsIn(value: unknown, what: string): Body[] {
  const list: unknown[] = [value ?? []].flat();
  if (list.every(isFunction)) return list;
  throw new TypeError(`${what} must be a function or an array of functions.`);
}

/** What the required modules export for Mocha: root hooks and global fixtures. */
export class Plugins {
  readonly #modules: readonly unknown[];
  /** What `this` is in all global fixtures. */
  readonly #context = {};

  private constructor(modules: readonly unknown[]) {
    this.#modules = modules;
  }

  static async load(paths: readonly string[], load: (path: string) => unknown): Promise<Plugins> {
    const modules: unknown[] = [];
    for (const path of paths) modules.push(await load(path));
    return new Plugins(modules);
  }

  setUp(): Promise<void> {
    return this.#runFixtures('mochaGlobalSetup');
  }

  tearDown(): Promise<void> {
    return this.#runFixtures('mochaGlobalTeardown').catch(cause => {
      const reason = cause instanceof Error ? cause.message : String(cause);
      const advice =
        'Mocha would have missed this. Mend mochaGlobalTeardown, or catch the error there.';
      throw new Error(`${reason}\n${advice}`, { cause });
    });
  }

  async addRootHooks(root: Suite): Promise<void> {
    for (const exported of this.#exported('mochaHooks')) {
      const hooks: unknown = typeof exported === 'function' ? await exported() : exported;
      if (typeof hooks !== 'object' || Array.isArray(hooks)) {
        throw new TypeError('mochaHooks must be an object, or a function that gives one.');
      }
      for (const kind of ['beforeAll', 'beforeEach', 'afterEach', 'afterAll'] as const) {
        for (const hook of functionsIn(Object(hooks)[kind], `mochaHooks.${kind}`)) root[kind](hook);
      }
    }
  }

  async #runFixtures(name: string): Promise<void> {
    const fixtures = this.#exported(name).flatMap(value => functionsIn(value, name));
    for (const fixture of fixtures) await Reflect.apply(fixture, this.#context, []);
  }

  #exported(name: string): unknown[] {
    return this.#modules
      .map(exports => Object(exports)[name] ?? Object(Object(exports).default)[name])
      .filter(Boolean);
  }
}

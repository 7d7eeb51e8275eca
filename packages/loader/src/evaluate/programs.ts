import Module from 'node:module';
import { compileFunction, constants } from 'node:vm';
import { type Compiled, compile } from '../compile/compile';
import { COMMONJS_VARIABLES, type Wrapping } from '../compile/to-function';
import type { Hoist, Interop, ModulesOptions, Transform, Transformed } from '../contract/options';
import type { SourceMap } from '../contract/scripts';
import { splitQuery } from '../resolve/ids';
import { MappedScript } from '../scripts/mapped-script';
import { releaseScripts } from '../scripts/stacks';
import { declaredFormat, isInstalled, needsCompiler, packageRootOf } from '../source/file-kind';
import { currentSource, forgetSource, readSource } from '../source/read-source';
import type { ModuleFunction } from './es-instance';
import { type Steps, settled } from './steps';

/** A module that V8 has compiled. It can be evaluated any number of times. */
export interface Program {
  readonly source: string;
  readonly script: MappedScript;
  /** Undefined for CommonJS that needed no change. */
  readonly compiled: Compiled | undefined;
  readonly make: ModuleFunction;
}

/** Longer files are bundles, whose variables are out of reach inside a function, and slow to parse. */
const LONGEST_WATCHED = 100_000;

/** Only for an `import()` in code that is made at run time, as by `new Function`. */
const importModuleDynamically = constants.USE_MAIN_CONTEXT_DEFAULT_LOADER;

function toFunction({ code, file }: MappedScript, filename: string): ModuleFunction {
  // Node passes on to c8 the source maps of only what its own loader compiled.
  if (process.env.NODE_V8_COVERAGE)
    return Reflect.get(Module.prototype, '_compile').call(new Module(file), code, filename);
  return compileFunction(code, [], { filename, importModuleDynamically })();
}

function mapOf({ map }: Transformed): SourceMap[] {
  const parsed: SourceMap | null | undefined = typeof map === 'string' ? JSON.parse(map) : map;
  return parsed?.mappings ? [{ ...parsed, names: parsed.names ?? [] }] : [];
}

/** Compiles modules for all the sets that have the same options, each module once. */
export class Programs {
  readonly interop: Interop;
  readonly esModuleInterop: boolean;
  /** The folders of the packages that the project itself imports, whose state tests can change most easily. */
  readonly watchedPackages = new Set<string>();
  readonly #options: Pick<ModulesOptions, 'compile' | 'transforms' | 'inline'>;
  readonly #injected: readonly string[];
  readonly #importOrInjectedName: RegExp;
  readonly #programs = new Map<string, Program>();

  constructor({ interop = 'node', compile, transforms, inline, inject = {} }: ModulesOptions) {
    this.interop = interop;
    this.esModuleInterop = compile?.esModuleInterop ?? true;
    this.#options = { compile, transforms, inline };
    this.#injected = Object.keys(inject);
    const names = this.#injected.map(name => `|\\b${name.replaceAll('$', '\\$')}\\b`);
    this.#importOrInjectedName = new RegExp(`\\bimport\\s*[(/]${names.join('')}`, 'g');
  }

  /** Whether a file is of an installed package that is left as it is. */
  isDependency(file: string): boolean {
    return isInstalled(file) && !this.#options.inline?.(file);
  }

  /** Whose rules a file follows, if it is an ES module. */
  interopOf(file: string): Interop {
    if (this.interop === 'vite') return this.isDependency(file) ? 'node' : 'vite';
    // TypeScript compiles such a file to CommonJS.
    return needsCompiler(file) && declaredFormat(file) !== 'module' ? 'babel' : this.interop;
  }

  transformsOf(id: string): Transform[] {
    return this.#options.transforms?.filter(transform => transform.matches(id)) ?? [];
  }

  sourceOf(id: string): string {
    return currentSource(splitQuery(id)[0], this.transformsOf(id).length > 0);
  }

  /** Gives a module's program. `given` is its source, if a hook on `require` has changed that. */
  *programOf(id: string, given?: string): Steps<Program> {
    const source =
      given ?? (id.startsWith('\0') ? yield* this.#loadVirtual(id) : this.sourceOf(id));
    const known = this.#programs.get(id);
    if (known?.source === source) return known;
    let code = source;
    const maps: SourceMap[] = [];
    for (const transform of this.transformsOf(id)) {
      const result = yield* settled(transform.run(code, id));
      if (!result) continue;
      code = result.code;
      maps.unshift(...mapOf(result));
    }
    if (code === source && splitQuery(id)[0].endsWith('.json'))
      code = `module.exports = JSON.parse(${JSON.stringify(source)});`;
    const program = this.#compile(id, source, code, maps);
    this.#programs.set(id, program);
    return program;
  }

  /** Lets go of a test file, which will hardly be loaded again. A late stack or coverage can still have its script remade. */
  release(file: string): void {
    if (!this.#programs.delete(file)) return;
    forgetSource(file);
    if (this.transformsOf(file).length > 0) return;
    releaseScripts(file, () => {
      const source = readSource(file);
      return this.#compile(file, source, source, []).script;
    });
  }

  /** Whether CommonJS may have an `import()` or use an injected name. A wrong yes costs only a parse. */
  #mayNeedRewriting(code: string): boolean {
    for (const { index } of code.matchAll(this.#importOrInjectedName)) {
      const lineStart = code.lastIndexOf('\n', index) + 1;
      const isInComment =
        /^\s*(?:\*|\/\/|\/\*)/.test(code.slice(lineStart, index)) &&
        !code.slice(lineStart, index).includes('*/');
      if (!isInComment) return true;
    }
    return false;
  }

  *#loadVirtual(id: string): Steps<string> {
    const known = this.#programs.get(id);
    if (known) return known.source;
    for (const transform of this.#options.transforms ?? []) {
      const source = yield* settled(transform.load?.(id));
      if (source !== undefined) return source;
    }
    throw new Error(`No transform gives the source of the virtual module "${id.slice(1)}".`);
  }

  #compile(id: string, source: string, code: string, maps: SourceMap[]): Program {
    const [path, query] = splitQuery(id.replace('\0', ''));
    // With another text than the file has, it is not that file to stacks or coverage.
    const file = code !== source && query ? path + query : path;
    const isDependency = this.isDependency(path);
    const options = isDependency ? {} : (this.#options.compile ?? {});
    const interop = this.interopOf(path);
    const isModule =
      interop !== 'babel' && /\.[cm]?[jt]sx?$/.test(path) && declaredFormat(path) === 'module';

    const isDefined = (name: string): boolean => code.includes(name.split('.').at(-1) ?? name);
    const define = Object.keys(options.define ?? {}).some(isDefined) ? options.define : undefined;
    const exposesState =
      code.length < LONGEST_WATCHED && this.watchedPackages.has(packageRootOf(path) ?? '');
    const written = (): MappedScript => new MappedScript({ file, source, code, maps });
    const hoist = hoistIn(path, code, written, options.hoist);
    const isPlain =
      !exposesState &&
      !isModule &&
      !needsCompiler(path) &&
      !this.#mayNeedRewriting(code) &&
      !define &&
      !hoist?.objects.some(name => mentions(code, name));
    const plain = isPlain ? asCommonJs(written()) : undefined;
    if (plain) return { source, ...plain };

    const wrapping: Wrapping = {
      opening: 'return (',
      isModule,
      imports: interop === 'node' ? 'linked' : options.importsInPlace ? 'inPlace' : 'first',
      usesOwnExports: interop === 'babel' && options.importsInPlace && /\.[cm]?tsx?$/.test(path),
      injected: this.#injected,
      exposesState,
      define,
      hoist: interop === 'node' ? undefined : hoist,
    };
    const compiled = compile(path, code, wrapping, options, interop !== 'node');
    const allMaps = compiled.map ? [compiled.map, ...maps] : maps;
    const script = new MappedScript({
      file,
      source,
      code: compiled.code,
      shifts: compiled.shifts,
      maps: allMaps,
    });
    return { source, script, compiled, make: toFunction(script, file) };
  }
}

const mentions = (code: string, object: string): boolean =>
  code.includes(`${object}.`) || code.includes(`${object}\n`);

/** The calls to move in one file, if any. */
function hoistIn(path: string, code: string, script: () => MappedScript, hoist: Hoist | undefined) {
  if (!hoist?.files || !hoist.objects.some(name => mentions(code, name))) return hoist;
  const isNamed = hoist.files.some(source => new RegExp(source).test(path.replaceAll('\\', '/')));
  return isNamed || needsCompiler(path) || !asCommonJs(script()) ? hoist : undefined;
}

/** As in Node, a file is taken for CommonJS unless it fails to parse as that. */
function asCommonJs(script: MappedScript): Omit<Program, 'source'> | undefined {
  try {
    const body = compileFunction(script.code, COMMONJS_VARIABLES, {
      filename: script.file,
      importModuleDynamically,
    });
    const make: ModuleFunction = () =>
      function (this: unknown, ...args) {
        return Reflect.apply(body, this, args);
      };
    return { script, compiled: undefined, make };
  } catch {
    return undefined;
  }
}

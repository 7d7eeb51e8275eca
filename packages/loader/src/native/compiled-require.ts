import type Module from 'node:module';
import { dirname } from 'node:path';
import { compileForNode } from '../compile/compile';
import { EsInstance, type ModuleFunction, type Runtime } from '../evaluate/es-instance';
import { recordImport } from '../evaluate/import-records';
import { metaFor } from '../evaluate/meta';
import { cannotWait, complete, drive, type Steps, settled } from '../evaluate/steps';
import { asNamespace, sameViews, type Views, viewsOf, viewsOfGiven } from '../evaluate/views';
import { resolveRequire } from '../resolve/by-node';
import { builtinId, splitQuery, urlOf } from '../resolve/ids';
import { atImport, notFound } from '../resolve/not-found';
import { resolverFor } from '../resolve/resolver';
import { assertForCompiledCode } from '../scripts/assert';
import { MappedScript } from '../scripts/mapped-script';
import { useScript } from '../scripts/stacks';
import { declaredFormat, isInstalled, needsCompiler } from '../source/file-kind';
import { codeOf } from '../source/places';
import { readSource } from '../source/read-source';
import { becomesCommonJs, compileForRequire } from './commonjs-form';
import { type Delegate, hasSynchronousHooks, hookImport } from './hook-import';
import { onBehalfOf } from './import-hooks';
import { reachOf, scan } from './import-scan';
import { give, isGiven } from './provided';

/** The files that are loading, each waiting for the next. */
type Chain = readonly string[];

/** Set while a file is required by someone who can wait for it, and who then runs its code. */
let deferred: { readonly file: string; run?: (chain: Chain) => Steps } | undefined;
const underWay = new Map<string, Promise<unknown>>();

const compileIn = (module: Module, ...args: string[]): unknown =>
  Reflect.get(module, '_compile').apply(module, args);

const delegate: Delegate = ({ specifier, importer }, canWait = true) => {
  if (importer) return viewsOfGiven(give(specifier, importer, assertForCompiledCode));
  const toViews = (exports: unknown): Views =>
    specifier.endsWith('.json') ? viewsOf(exports, 'node') : viewsOfGiven(exports);
  if (!canWait) return toViews(require(specifier));
  const loading = complete(requireWaiting(specifier, () => require(specifier)));
  return loading instanceof Promise
    ? loading.then(({ exports }) => toViews(exports))
    : toViews(loading.exports);
};

/** Whether only `import` with our hooks will do for a file. On Node 20, `require` passes over them. */
function needsHooks(file: string): boolean {
  if (needsCompiler(file)) return true;
  if (isInstalled(file) || !/\.m?js$/.test(file) || !scan(file).hasModuleSyntax) return false;
  return declaredFormat(file) !== 'module' || reachOf(file).needsHooks;
}

function importByNode(id: string, importer: string): Promise<object> {
  if (!needsHooks(splitQuery(id)[0])) return import(urlOf(id));
  hookImport(delegate);
  return import(onBehalfOf(importer, urlOf(id)));
}

/** Calls `require` for a file that becomes CommonJS, and waits for any `await` in it or in its imports. */
function* requireWaiting(
  file: string,
  requireIt: () => unknown,
  chain: Chain = [],
): Steps<{ exports: unknown }> {
  const pending = chain.includes(file) ? undefined : underWay.get(file);
  if (pending) yield pending;
  const own: typeof deferred = { file };
  deferred = own;
  let exports: unknown;
  try {
    exports = requireIt();
  } finally {
    deferred = undefined;
  }
  if (!own.run) return { exports };
  const module = require.cache[file];
  try {
    const running = drive(own.run([...chain, file]));
    if (running) underWay.set(file, running);
    if (running) yield running;
  } catch (thrown) {
    delete require.cache[file];
    throw thrown;
  } finally {
    underWay.delete(file);
  }
  return { exports: module ? module.exports : exports };
}

/** A static import in a file that becomes CommonJS. Without a `chain`, it cannot wait. */
function* importStatically(
  specifier: string,
  module: Module,
  chain: Chain | undefined,
): Steps<Views> {
  const importer = module.filename;
  if (isGiven(specifier, importer)) return viewsOfGiven(module.require(specifier));
  const file = resolveRequire(specifier, module);
  const requireIt = (): unknown => module.require(specifier);
  try {
    if (!chain || !file) return viewsOf(requireIt(), 'babel');
    if (becomesCommonJs(file))
      return viewsOf((yield* requireWaiting(file, requireIt, chain)).exports, 'babel');
    if (!needsHooks(file)) return viewsOf(requireIt(), 'babel');
  } catch (thrown) {
    if (!file && thrown instanceof Error) throw atImport(thrown, specifier, importer);
    if (!chain || !file || !/^ERR_REQUIRE_(?:ESM|ASYNC_MODULE)$/.test(String(codeOf(thrown))))
      throw thrown;
  }
  recordImport(importer, specifier, file);
  return sameViews(yield* settled(importByNode(file, importer)));
}

async function importDynamically(specifier: string, module: Module): Promise<unknown> {
  await undefined;
  const importer = module.filename;
  if (isGiven(specifier, importer))
    return viewsOfGiven(give(specifier, importer, assertForCompiledCode)).namespace;
  if (builtinId(specifier) || /^(?:data|https?):/.test(specifier)) return import(specifier);
  const id = resolverFor().resolve(specifier, importer, 'import');
  recordImport(importer, specifier, id);
  if (!id) throw notFound(specifier, importer, 'import');
  if (id.endsWith('.json')) return viewsOf(module.require(id), 'babel').namespace;
  if (!becomesCommonJs(id)) return importByNode(id, importer);
  return viewsOf((await complete(requireWaiting(id, () => module.require(id)))).exports, 'babel')
    .namespace;
}

function runtimeOf(module: Module): Runtime {
  return {
    import: specifier => importDynamically(String(specifier), module),
    meta: metaFor(module.filename, resolverFor(), require.main === module),
  };
}

/** Node's handler for the extensions of TypeScript and JSX. */
export function loadCompiled(module: Module, file: string): void {
  const waiter = deferred?.file === file ? deferred : undefined;
  const source = readSource(file);
  if (hasSynchronousHooks && declaredFormat(file) === 'module') {
    // So that it is the same instance as `import` gives.
    hookImport(delegate);
    const { map, ...compiled } = compileForNode(file, source);
    const script = new MappedScript({ file, source, ...compiled, maps: [map] });
    useScript(script);
    compileIn(module, script.code, file, 'module');
    return;
  }

  const compiled = compileForRequire(file, source);
  const script = new MappedScript({
    file,
    source,
    code: compiled.code,
    shifts: compiled.shifts,
    maps: compiled.map && [compiled.map],
  });
  function evaluate(require: unknown, make: ModuleFunction): void {
    const variables = [module.exports, require, module, file, dirname(file)];
    if (compiled.format === 'commonjs')
      return void make(runtimeOf(module)).apply(module.exports, variables);
    const namespace = asNamespace(
      Object.defineProperty(module.exports, '__esModule', { value: true }),
    );
    const instance = new EsInstance(compiled, namespace, true, additions =>
      make({ ...runtimeOf(module), ...additions }, ...variables)(),
    );
    const run = (chain?: Chain): Steps =>
      instance.run(specifier => importStatically(specifier, module, chain));
    if (waiter) waiter.run = run;
    else if (compiled.awaits) throw cannotWait(file);
    else drive(run());
  }
  useScript(script);
  Object.defineProperty(module, '__gunner', { value: evaluate, configurable: true });
  compileIn(module, script.code, file);
}

/** Has Node's `import` compile TypeScript, follow its aliases and give provided modules. */
export function hookImportForTypeScript(): void {
  hookImport(delegate);
}

/** Requires a file that becomes CommonJS. Gives its exports, or a promise of them if it has to wait. */
export function requireCompiled(file: string, requireIt: () => unknown): unknown {
  const loading = complete(requireWaiting(file, requireIt));
  return loading instanceof Promise ? loading.then(({ exports }) => exports) : loading.exports;
}

import type {
  LoadFnOutput,
  LoadHookContext,
  ResolveFnOutput,
  ResolveHookContext,
} from 'node:module';
import { fileURLToPath } from 'node:url';
import { compileForNode } from '../compile/compile';
import { type Steps, settled } from '../evaluate/steps';
import { builtinId, urlOf } from '../resolve/ids';
import { jsxAdvice } from '../resolve/not-found';
import { resolverFor } from '../resolve/resolver';
import { type Derivation, MappedScript } from '../scripts/mapped-script';
import { isGunner, isInstalled, needsCompiler } from '../source/file-kind';
import { readSource } from '../source/read-source';
import { becomesCommonJs, staticShapeOf } from './commonjs-form';
import { scan } from './import-scan';
import { isGiven } from './provided';

/** A module that the main thread loads, and that an ES module only passes on. */
export interface Delegated {
  readonly specifier: string;
  /** Undefined for JSON or a file that becomes CommonJS, whose path `specifier` is. */
  readonly importer?: string | undefined;
}

/** The main thread as the hooks see it. On Node 20 they run in another. */
export interface Main {
  readonly inlinesMaps: boolean;
  provides(key: string): boolean;
  imported(importer: string | undefined, specifier: string, file: string | undefined): void;
  compiled(derivation: Derivation): void;
  /** Loads the module, to tell its names. */
  namesOf(module: Delegated): string[] | Promise<string[]>;
}

type Next<Context, Output> = (subject: string, context: Context) => Output | Promise<Output>;

type NextResolve = Next<ResolveHookContext, ResolveFnOutput>;

const ON_BEHALF = 'gunner:on-behalf/';
const GIVEN = 'gunner:given/';
/** Where the modules that we write find the main thread's loader. */
export const DELEGATE = 'gunner.delegate';

const pathOf = (url: string | undefined): string | undefined =>
  url?.startsWith('file:') ? fileURLToPath(url) : undefined;

/** The project's JavaScript that TypeScript imports, directly or not. It may leave out extensions too. */
const behindTypeScript = new Set<string>();

function resolveOurselves(specifier: string, importer: string): ResolveFnOutput | undefined {
  const resolver = resolverFor(undefined, behindTypeScript.has(importer) ? 'vite' : 'node');
  const id = builtinId(specifier) ? undefined : resolver.resolve(specifier, importer, 'import');
  return id ? { url: urlOf(id), shortCircuit: true } : undefined;
}

function* findModule(
  specifier: string,
  context: ResolveHookContext,
  next: NextResolve,
): Steps<ResolveFnOutput> {
  const importer = pathOf(context.parentURL);
  const ours =
    importer && needsCompiler(importer) ? resolveOurselves(specifier, importer) : undefined;
  // The other hooks get their say, on an address that they cannot fail to find.
  if (ours && !isInstalled(ours.url)) return yield* settled(next(ours.url, context));
  try {
    return yield* settled(next(specifier, context));
  } catch (thrown) {
    const found =
      ours ?? (importer && !isInstalled(importer) && resolveOurselves(specifier, importer));
    if (found) return found;
    if (importer && thrown instanceof Error) thrown.message += jsxAdvice(specifier, importer);
    throw thrown;
  }
}

function resolveToDelegated(module: Delegated): ResolveFnOutput {
  return {
    url: GIVEN + encodeURIComponent(JSON.stringify(module)),
    format: 'module',
    shortCircuit: true,
  };
}

/** TypeScript asks less of what it imports: JSON needs no attribute, and ES syntax no `"type"`. */
function asTypeScriptSeesIt(found: ResolveFnOutput, file: string): ResolveFnOutput {
  if (file.endsWith('.json')) return resolveToDelegated({ specifier: file });
  if (isInstalled(file) || isGunner(file) || !/\.m?js$/.test(file)) return found;
  behindTypeScript.add(file);
  return scan(file).hasModuleSyntax ? { ...found, format: 'module' } : found;
}

/** Gives an address for `import()` that stands for an import by another file. */
export function onBehalfOf(importer: string, url: string): string {
  return ON_BEHALF + encodeURIComponent(JSON.stringify([url, urlOf(importer)]));
}

/** Node's `resolve` hook. */
export function* resolve(
  main: Main,
  specifier: string,
  context: ResolveHookContext,
  next: NextResolve,
): Steps<ResolveFnOutput> {
  if (specifier.startsWith(ON_BEHALF)) {
    const [url, parentURL] = JSON.parse(decodeURIComponent(specifier.slice(ON_BEHALF.length)));
    return yield* resolve(main, url, { ...context, parentURL }, next);
  }
  const importer = pathOf(context.parentURL);
  if (importer && !isGunner(importer) && isGiven(specifier, importer, main.provides))
    return resolveToDelegated({ specifier, importer });
  try {
    const found = yield* findModule(specifier, context, next);
    const file = pathOf(found.url);
    if (file) main.imported(importer, specifier, file);
    const isForTypeScript = importer && (needsCompiler(importer) || behindTypeScript.has(importer));
    return file && isForTypeScript ? asTypeScriptSeesIt(found, file) : found;
  } catch (thrown) {
    main.imported(importer, specifier, undefined);
    throw thrown;
  }
}

function delegating(module: Delegated, names: Iterable<string>, awaits: boolean): LoadFnOutput {
  const named = [...names].filter(name => name !== 'default').map(name => JSON.stringify(name));
  const source = [
    `const views = ${awaits ? 'await ' : ''}process[Symbol.for('${DELEGATE}')](${JSON.stringify(module)});`,
    'export default views.defaultHolder.default;',
    ...named.map(
      (name, index) => `const _${index} = views.named[${name}]; export { _${index} as ${name} };`,
    ),
  ];
  return { format: 'module', source: source.join('\n'), shortCircuit: true };
}

/** Node's `load` hook. */
export function* load(
  main: Main,
  url: string,
  context: LoadHookContext,
  next: Next<LoadHookContext, LoadFnOutput>,
): Steps<LoadFnOutput> {
  if (url.startsWith(GIVEN)) {
    const module: Delegated = JSON.parse(decodeURIComponent(url.slice(GIVEN.length)));
    return delegating(module, yield* settled(main.namesOf(module)), false);
  }
  const file = pathOf(url);
  if (!file || !needsCompiler(file)) return yield* settled(next(url, context));
  if (becomesCommonJs(file)) {
    const module = { specifier: file };
    const shape = staticShapeOf(file);
    return delegating(
      module,
      shape?.names ?? (yield* settled(main.namesOf(module))),
      shape?.awaits ?? false,
    );
  }

  const written = readSource(file);
  const loaded = yield* settled(next(url, { ...context, format: 'module' }));
  const source =
    typeof loaded.source === 'string' ? loaded.source : new TextDecoder().decode(loaded.source);
  // The project has a loader of its own, which has compiled it.
  if (source.replace(/^\uFEFF/, '') !== written && source.includes('sourceMappingURL='))
    return loaded;
  const { map, ...compiled } = compileForNode(file, source);
  const derivation = { file, source, ...compiled, maps: [map] };
  main.compiled(derivation);
  return {
    format: 'module',
    source: new MappedScript(derivation, main.inlinesMaps).code,
    shortCircuit: true,
  };
}

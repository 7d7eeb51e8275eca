import Module, { type ResolveFnOutput, type ResolveHookContext } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { hideWatcher, noteImport, noteMissing } from '../watch/import-log';
import { frontEndFor } from './front-ends';
import { compilesImports } from './typescript';

/** Added to a file's URL, makes it load as an ES module whatever its package says. */
export const AS_MODULE = '?gunner-module';

type Next = (specifier: string, context: ResolveHookContext) => ResolveFnOutput;

function pathOf(url: string | undefined): string | undefined {
  return url?.startsWith('file:') ? fileURLToPath(url) : undefined;
}

/** What we resolve ourselves: a file that is to be an ES module, and our front ends. */
export function redirect(specifier: string): ResolveFnOutput | undefined {
  if (specifier.endsWith(AS_MODULE))
    return { url: specifier, format: 'module', shortCircuit: true };
  const entry = frontEndFor(specifier)?.replace(/(\.tape|\.japa)\.cjs$/, '$1.mjs');
  return entry ? { url: pathToFileURL(entry).href, shortCircuit: true } : undefined;
}

export function noted(context: ResolveHookContext, resolved: ResolveFnOutput): ResolveFnOutput {
  noteImport(pathOf(context.parentURL), pathOf(resolved.url));
  return resolved;
}

export function unresolved(context: ResolveHookContext, error: unknown): unknown {
  noteMissing(pathOf(context.parentURL));
  return error;
}

function resolve(specifier: string, context: ResolveHookContext, next: Next): ResolveFnOutput {
  // These hooks hear of `require` too, which is steered already.
  if (![...context.conditions].includes('import')) return next(specifier, context);
  try {
    return redirect(specifier) ?? noted(context, next(specifier, context));
  } catch (error) {
    throw unresolved(context, error);
  }
}

/** Whether tsx was there when our hooks were last registered. */
let registeredOverTsx: boolean | undefined;

/** Steers `import` too. On Node 20 that takes a thread, so it is done only for files that need it. */
export function steerImport(): void {
  // The last hooks to come are asked first, and ours must be: tsx does not pass `AS_MODULE` on.
  if (registeredOverTsx === compilesImports()) return;
  registeredOverTsx = compilesImports();
  const registerHooks: unknown = Reflect.get(Module, 'registerHooks');
  if (typeof registerHooks === 'function') registerHooks({ resolve });
  else Module.register(pathToFileURL(join(__dirname, 'gunner.runner.hooks.cjs')));
  hideWatcher();
}

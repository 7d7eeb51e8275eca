import Module, {
  type LoadFnOutput,
  type LoadHookContext,
  type ResolveFnOutput,
  type ResolveHookContext,
} from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { allowCompiledPrograms } from '../evaluate/child-programs';
import { importListeners, recordImport } from '../evaluate/import-records';
import { complete } from '../evaluate/steps';
import type { Views } from '../evaluate/views';
import { isObserved, MappedScript } from '../scripts/mapped-script';
import { beforeEachLookup, useScript } from '../scripts/stacks';
import { listen, type ToHooks, type ToMain } from './hook-messages';
import { DELEGATE, type Delegated, load, type Main, resolve } from './import-hooks';
import { providers } from './provided';

/** Loads a module for the hooks. Unless it `canWait`, it gives no promise. */
export type Delegate = (module: Delegated, canWait?: boolean) => Views | Promise<Views>;

function mainFor(
  delegate: Delegate,
): Omit<Main, 'namesOf'> & { namesOf(module: Delegated): string[] } {
  const inlinesMaps = isObserved();
  return {
    inlinesMaps,
    provides: key => providers.has(key),
    imported: recordImport,
    compiled: derivation => useScript(new MappedScript(derivation, inlinesMaps)),
    namesOf: module => Object.keys(Object(delegate(module, false)).named),
  };
}

/** These hooks hear of `require` too, which has its own. */
const isImport = ({ conditions }: { conditions?: Iterable<string> }): boolean =>
  [...(conditions ?? [])].includes('import');

function registerHere(registerHooks: (hooks: object) => unknown, main: Main): void {
  registerHooks({
    resolve: (
      specifier: string,
      context: ResolveHookContext,
      next: (specifier: string, context: object) => ResolveFnOutput,
    ) =>
      isImport(context)
        ? complete(resolve(main, specifier, context, next))
        : next(specifier, context),
    load: (
      url: string,
      context: LoadHookContext,
      next: (url: string, context: object) => LoadFnOutput,
    ) => (isImport(context) ? complete(load(main, url, context, next)) : next(url, context)),
  });
}

let thread: { catchUp(): void; send(message: ToHooks): void } | undefined;

function registerInThread(main: ReturnType<typeof mainFor>): void {
  const { port1: port, port2 } = new (process.getBuiltinModule(
    'node:worker_threads',
  ).MessageChannel)();
  const send = (message: ToHooks): void => port.postMessage(message);
  const namesOrNone = (module: Delegated): string[] => {
    try {
      return main.namesOf(module);
    } catch {
      // It fails again when the module is evaluated, with the error as it is.
      return [];
    }
  };
  const catchUp = listen<ToMain>(port, message => {
    if (message.type === 'imported') main.imported(...message.args);
    else if (message.type === 'compiled') main.compiled(message.derivation);
    else send({ type: 'names', id: message.id, names: namesOrNone(message.module) });
  });
  thread = { catchUp, send };
  Module.register(pathToFileURL(join(__dirname, 'gunner.loader.hooks.cjs')), {
    data: { port: port2, inlinesMaps: main.inlinesMaps },
    transferList: [port2],
  });
  announceProviders();
  beforeEachLookup(catchUp);
  if (importListeners.size > 0) process.on('exit', catchUp);
}

let isHooked = false;

/** Whether hooks for `import` also serve the ES modules that `require` loads. */
export const hasSynchronousHooks: boolean = 'registerHooks' in Module;

/** Has Node's `import` compile TypeScript, follow its aliases and give provided modules. */
export function hookImport(delegate: Delegate): void {
  if (isHooked) return;
  isHooked = true;
  Reflect.set(process, Symbol.for(DELEGATE), delegate);
  // No hook can do this in time, since Node copies a built-in's exports when it is first imported.
  for (const id of ['node:child_process', 'node:worker_threads']) allowCompiledPrograms(id);
  if (hasSynchronousHooks) registerHere(Reflect.get(Module, 'registerHooks'), mainFor(delegate));
  else registerInThread(mainFor(delegate));
}

/** Tells the thread of the hooks, if there is one, which modules are provided now. */
export function announceProviders(): void {
  thread?.send({ type: 'provided', keys: [...providers.keys()] });
}

/** Takes in what the thread of the hooks has reported so far. */
export function catchUpWithHooks(): void {
  thread?.catchUp();
}

import Module from 'node:module';
import { join } from 'node:path';
import { needsCompiler } from '../source/file-kind';
import { oncePerProcess } from '../source/once';

const REGISTER = ['--require', join(__dirname, 'gunner.loader.register.cjs')];
const extended = oncePerProcess('extended functions', () => new WeakSet<object>());

/** Options under which a new thread or process can load TypeScript. */
function withCompiler(options: unknown): object {
  const { execArgv = process.execArgv }: { execArgv?: string[] } = Object(options);
  const hasLoader = execArgv.some(flag =>
    /^(?:--import|--require|-r|--(?:experimental-)?loader)\b/.test(flag),
  );
  return { ...Object(options), execArgv: hasLoader ? execArgv : [...REGISTER, ...execArgv] };
}

const isCompiled = (program: unknown): boolean => needsCompiler(String(program));

function extend(owner: object, name: string, adjust: (args: unknown[]) => unknown[]): void {
  const original = Reflect.get(owner, name);
  if (typeof original !== 'function' || extended.has(original)) return;
  const adjusted = (args: unknown[]): unknown[] => (isCompiled(args[0]) ? adjust(args) : args);
  const proxy = new Proxy(original, {
    apply: (_, self, args) => Reflect.apply(original, self, adjusted(args)),
    construct: (_, args, target) => Reflect.construct(original, adjusted(args), target),
  });
  extended.add(proxy);
  Reflect.set(owner, name, proxy);
  Module.syncBuiltinESMExports();
}

/** If this built-in module has `Worker` or `fork`, lets that start a TypeScript file. Other files start as ever. */
export function allowCompiledPrograms(id: string): void {
  if (id === 'node:worker_threads') {
    extend(process.getBuiltinModule(id), 'Worker', ([file, options]) =>
      Object(options).eval ? [file, options] : [file, withCompiler(options)],
    );
  } else if (id === 'node:child_process') {
    extend(process.getBuiltinModule(id), 'fork', ([file, args, options]) =>
      Array.isArray(args)
        ? [file, args, withCompiler(options)]
        : [file, [], withCompiler(args ?? options)],
    );
  }
}

import { type Compiled, compile } from '../compile/compile';
import { resolverFor } from '../resolve/resolver';
import { declaredFormat, needsCompiler } from '../source/file-kind';
import { readSource } from '../source/read-source';

/** Whether TypeScript would compile this file to CommonJS, whatever its syntax. */
export const becomesCommonJs = (file: string): boolean =>
  needsCompiler(file) && declaredFormat(file) !== 'module';

/** Compiles a file for Node's `module._compile`. The code hands its function to `module.__gunner`. */
export function compileForRequire(file: string, source: string): Compiled {
  return compile(
    file,
    source,
    { opening: 'module.__gunner(require,', isModule: false, imports: 'first', injected: [] },
    {},
  );
}

/** The names that such a file exports, and whether it may wait. Undefined if only running it can tell. */
export function staticShapeOf(entry: string): { names: Set<string>; awaits: boolean } | undefined {
  const shape = { names: new Set<string>(), awaits: false };
  const sources = new Set([entry]);
  for (const file of sources) {
    const compiled = needsCompiler(file) ? compileForRequire(file, readSource(file)) : undefined;
    if (compiled?.format !== 'module' || compiled.code.includes('module.exports')) return undefined;
    for (const name of compiled.exportNames) shape.names.add(name);
    shape.awaits ||= compiled.awaits || compiled.requests.length > 0;
    for (const { specifier, isStar } of compiled.requests)
      if (isStar) sources.add(resolverFor().resolve(specifier, file, 'require') ?? '');
  }
  return shape;
}

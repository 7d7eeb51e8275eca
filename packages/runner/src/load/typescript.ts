import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { importModule } from './importer';

const COMPILED = /\.(?:[cm]?ts|[jt]sx)$/;

/** nyc hooks `.ts` to measure it. Unless it was told to require a compiler, that compiles nothing. */
const nycHook = /"require":\[\]/.test(process.env.NYC_CONFIG ?? '') && require.extensions['.ts'];

let unregister: (() => void) | undefined;
let importing: Promise<unknown> | undefined;

/** Whether Node cannot run this file as it is. */
export function isCompiled(file: string): boolean {
  return COMPILED.test(file);
}

/** Whether an import in a JavaScript file of `folder` leads to TypeScript. */
export function needsTypeScript(specifier: string, folder: string): boolean {
  if (!specifier.startsWith('.') || /[\\/]node_modules[\\/]/.test(folder)) return false;
  if (isCompiled(specifier)) return true;
  const path = resolve(folder, specifier);
  if (/\.[cm]?js$/.test(path)) return !existsSync(path) && existsSync(path.replace(/js$/, 'ts'));
  return (
    !existsSync(`${path}.js`) && ['.ts', '.tsx', '/index.ts'].some(end => existsSync(path + end))
  );
}

/** Whether `require` compiles TypeScript. */
export function hasCompiler(): boolean {
  const hook = require.extensions['.ts'];
  return hook !== undefined && hook !== nycHook;
}

/** Has `require` compile TypeScript, unless it does already. Returns whether that is new. */
export function compileRequires(): boolean {
  if (hasCompiler()) return false;
  const { register }: typeof import('tsx/cjs/api') = require('tsx/cjs/api');
  unregister = register();
  return true;
}

/** Whether the project has registered a compiler of its own, which tsx must not get ahead of. */
export function hasOwnCompiler(): boolean {
  return hasCompiler() && !unregister;
}

/** Makes way for a compiler that the project may yet register. */
export function stopCompilingRequires(): void {
  unregister?.();
  unregister = undefined;
}

/** Whether tsx has a say in how `import` loads files. */
export function compilesImports(): boolean {
  return importing !== undefined;
}

/** Has `import` compile it too. Only the ES module build of tsx finds its own hooks. */
export function compileImports(): Promise<unknown> {
  importing ??= importModule<typeof import('tsx/esm/api')>('tsx/esm/api').then(({ register }) =>
    register(),
  );
  return importing;
}

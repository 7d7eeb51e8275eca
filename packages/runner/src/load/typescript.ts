import { existsSync } from 'node:fs';
import { resolve } from 'node:path';

const COMPILED = /\.(?:[cm]?ts|[jt]sx)$/;

let registered = false;

/** Whether Node cannot run this file as it is. */
export function isCompiled(file: string): boolean {
  return COMPILED.test(file);
}

/** Whether an import in a JavaScript file of `folder` leads to TypeScript. */
export function needsTypeScript(specifier: string, folder: string): boolean {
  if (registered || !specifier.startsWith('.') || /[\\/]node_modules[\\/]/.test(folder))
    return false;
  if (isCompiled(specifier)) return true;
  const path = resolve(folder, specifier);
  if (/\.[cm]?js$/.test(path)) return !existsSync(path) && existsSync(path.replace(/js$/, 'ts'));
  return (
    !existsSync(`${path}.js`) && ['.ts', '.tsx', '/index.ts'].some(end => existsSync(path + end))
  );
}

/** Loads tsx, unless that is done or the project has a loader of its own. Returns whether it did. */
export function useTypeScript(): boolean {
  if (registered) return false;
  registered = true;
  if (require.extensions['.ts']) return false;
  const commonJs: typeof import('tsx/cjs/api') = require('tsx/cjs/api');
  const modules: typeof import('tsx/esm/api') = require('tsx/esm/api');
  commonJs.register();
  modules.register();
  return true;
}

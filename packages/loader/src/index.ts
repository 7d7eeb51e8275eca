export type * from './contract/modules';
export type * from './contract/options';
export type * from './contract/scripts';
export { loadModule, provideToNode, recordImports, registerTypeScript } from './native/load-module';
export { originalPosition, scriptsOf } from './scripts/stacks';
export {
  compileFile,
  createModules,
  currentModules,
  type FreshCopy,
  forgetFiles,
  importFresh,
  loadConfig,
  resolveModule,
} from './sets/entry-points';
export { readSource } from './source/read-source';
export { outlineOf } from './syntax/outline';
export { parse } from './syntax/parse';

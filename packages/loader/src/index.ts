import './sharing/baseline';

export { loadModule, provideToNode, recordImports, registerTypeScript } from './api/load-module';
export * from './api/on-demand';
export type * from './contract/modules';
export type * from './contract/options';
export type * from './contract/scripts';
export { readSource } from './source/read-source';

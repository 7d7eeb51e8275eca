/** @internal */
export { configure } from './config/projects';
/** @internal */
export { load } from './load';
export type { Body, Done, Hook, Runnable } from './model/runnable';
export * from './module';

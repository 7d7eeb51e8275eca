/** @internal */
export { configure } from './config/project';
export type { HookOptions, TestOptions } from './context/options';
export type { SuiteContext } from './context/suite-context';
export type { TestContext } from './context/test-context';
/** @internal */
export { load } from './load';
export * from './module';

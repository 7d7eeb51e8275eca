export { ConfigError } from './config-error';
export type { FileContext } from './file-context';
export type { ConfigureContext, FrontEnd, Package, Usage } from './front-end';
export type { CommandOptions, CoverageSettings, Isolation, Project } from './project';
export { type ScriptCommand, testCommands } from './test-script';
export { setVariables } from './variables';

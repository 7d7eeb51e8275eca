export type { PrettyOptions } from './options';
export { pretty, pretty as default } from './pretty';

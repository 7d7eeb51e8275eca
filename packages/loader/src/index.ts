export type * from './contract/modules';
export type * from './contract/options';
export type * from './contract/scripts';

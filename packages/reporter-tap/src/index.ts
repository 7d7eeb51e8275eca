export type { TapOptions } from './options';
export { tap, tap as default } from './tap';

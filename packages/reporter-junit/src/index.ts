export { junit, junit as default } from './junit';
export type { JunitOptions } from './options';

export type { Runner } from './file/differences';
export type { FileSettings } from './file/settings';

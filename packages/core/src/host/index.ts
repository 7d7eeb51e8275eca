import { browserHost } from './browser';
import type { Host } from './host';
import { nodeHost } from './node';

/** Node's modules come from `getBuiltinModule`, so that a bundler has no import to resolve. */
export const host: Host =
  typeof globalThis.process?.getBuiltinModule === 'function' ? nodeHost() : browserHost();

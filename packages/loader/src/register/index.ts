// For `node --require` or `--import`. It is also how a `Worker` or `fork` of a TypeScript file starts.
import { isMainThread, parentPort } from 'node:worker_threads';
import { registerTypeScript } from '@gunner/loader';

// Node 20 runs `--require` in the thread of the hooks too, which alone has no parent port.
if (isMainThread || parentPort) registerTypeScript();

// biome-ignore lint/complexity/noUselessEmptyExport: without it, esbuild makes up a default export
export {};

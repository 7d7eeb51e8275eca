import { browserHost } from './browser';
import type { Host } from './host';
import { nodeHost } from './node';
import { unsupportedNodeError } from './node-version';

function chooseHost(): Host {
  // Taken for a browser, an old Node would get no exit code, and failing tests would pass.
  const unsupported = unsupportedNodeError(globalThis.process?.versions ?? {});
  if (unsupported) throw unsupported;
  return typeof globalThis.process?.getBuiltinModule === 'function' ? nodeHost() : browserHost();
}

/** Node's modules come from `getBuiltinModule`, so that a bundler has no import to resolve. */
export const host: Host = chooseHost();

/** Whether this process runs on a CI system, by its environment now. `CI=false` says that it does not. */
export function isCI(): boolean {
  return host.isCI();
}

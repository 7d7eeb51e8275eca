import { register } from 'node:module';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { hideWatcher } from '../watch/import-log';

let registered = false;

/** Steers `import` too. On Node 20 that takes a thread, so it is done only for files that need it. */
export function steerImport(): void {
  if (registered) return;
  registered = true;
  register(pathToFileURL(join(__dirname, 'gunner.runner.hooks.cjs')));
  hideWatcher();
}

/** Added to a file's URL, makes it load as an ES module whatever its package says. */
export const AS_MODULE = '?gunner-module';

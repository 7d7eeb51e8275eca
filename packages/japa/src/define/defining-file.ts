import { callerFile } from '@gunner/core';

let last: { module: NodeJS.Module; required: number } | undefined;

/**
 * The file that is defining a test. A look at the stack costs more than running the test, so the
 * last answer stands while that CommonJS module is still loading and has required nothing new.
 */
export function definingFile(): string | undefined {
  if (last && !last.module.loaded && last.module.children.length === last.required) {
    return last.module.filename;
  }
  const file = callerFile();
  const module = file ? require.cache[file] : undefined;
  last = module && { module, required: module.children.length };
  return file;
}

// All that a test file of plain JavaScript does not need. The main bundle loads it on demand.
export { hookImportForTypeScript, loadCompiled, requireCompiled } from '../native/compiled-require';
export { forgetFiles } from '../native/forget-files';
export { announceProviders, catchUpWithHooks } from '../native/hook-import';
export { locateLoadError } from '../native/load-error';
export { jsxAdvice } from '../resolve/not-found';
export { resolverFor } from '../resolve/resolver';
export { assertForCompiledCode } from '../scripts/assert';
export { originalPosition, scriptsOf } from '../scripts/stacks';
export {
  compileFile,
  createModules,
  currentModules,
  importFresh,
  loadConfig,
  resolveModule,
} from '../sets/entry-points';
export { outlineOf } from '../syntax/outline';
export { parse } from '../syntax/parse';

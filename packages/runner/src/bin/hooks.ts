import type { ResolveHook } from 'node:module';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { frontEndFor } from '../load/front-ends';
import { AS_MODULE } from '../load/import-hooks';
import { noteImport } from '../watch/import-log';

function pathOf(url: string | undefined): string | undefined {
  return url?.startsWith('file:') ? fileURLToPath(url) : undefined;
}

/** Node's hook for `import`, which runs in a thread of its own. */
export const resolve: ResolveHook = async (specifier, context, next) => {
  const frontEnd = frontEndFor(specifier);
  if (frontEnd)
    return {
      url: pathToFileURL(frontEnd.replace(/(\.tape|\.japa)\.cjs$/, '$1.mjs')).href,
      shortCircuit: true,
    };

  const resolved = await next(specifier, context);
  noteImport(pathOf(context.parentURL), pathOf(resolved.url));
  return specifier.endsWith(AS_MODULE) ? { ...resolved, format: 'module' } : resolved;
};

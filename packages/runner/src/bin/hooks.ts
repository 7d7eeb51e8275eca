import type { ResolveHook } from 'node:module';
import { redirect, review } from '../load/import-hooks';

/** The hook for `import` where Node runs hooks in a thread of their own. */
export const resolve: ResolveHook = async (specifier, context, next) =>
  redirect(specifier) ?? review(specifier, context, await next(specifier, context));

import type { ResolveHook } from 'node:module';
import { noted, redirect, unresolved } from '../load/import-hooks';

/** The hook for `import` where Node runs hooks in a thread of their own. */
export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return redirect(specifier) ?? noted(context, await next(specifier, context));
  } catch (error) {
    throw unresolved(context, error);
  }
};

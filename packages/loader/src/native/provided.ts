import type { Provider } from '../contract/options';
import { providedAs } from '../evaluate/providers';
import { isAssert } from '../resolve/ids';
import { needsCompiler } from '../source/file-kind';
import { oncePerProcess } from '../source/once';

/** For each specifier, its providers. The last one counts. */
export const providers: Map<string, Provider[]> = oncePerProcess('providers', () => new Map());

const isProvided = (key: string): boolean => providers.has(key);

/** Whether the loader gives this module to this importer in place of Node. */
export function isGiven(specifier: string, importer: string, isKey = isProvided): boolean {
  return (
    providedAs(specifier, isKey) !== undefined || (isAssert(specifier) && needsCompiler(importer))
  );
}

/** The exports of a module for which `isGiven` holds. `assertFor` gives those of `node:assert`. */
export function give(
  specifier: string,
  importer: string,
  assertFor: (specifier: string) => object,
): unknown {
  const provider = providers.get(providedAs(specifier, isProvided) ?? '')?.at(-1);
  if (provider) return provider(importer);
  return isAssert(specifier) ? assertFor(specifier) : require(specifier);
}

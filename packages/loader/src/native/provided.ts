import type { Provider } from '../contract/options';
import { providedAs } from '../evaluate/providers';
import { builtinId } from '../resolve/ids';
import { assertForCompiledCode, isAssert } from '../scripts/assert';
import { needsCompiler } from '../source/file-kind';

/** For each specifier, its providers. The last one counts. */
export const providers = new Map<string, Provider[]>();

/** Whether the loader gives this module to this importer in place of Node. */
export function isGiven(
  specifier: string,
  importer: string,
  isKey = (key: string): boolean => providers.has(key),
): boolean {
  if (providedAs(specifier, isKey) !== undefined) return true;
  return (
    specifier.includes('assert') && isAssert(builtinId(specifier) ?? '') && needsCompiler(importer)
  );
}

/** The exports of a module for which `isGiven` holds. */
export function give(specifier: string, importer: string): unknown {
  const provider = providers.get(providedAs(specifier, key => providers.has(key)) ?? '')?.at(-1);
  if (provider) return provider(importer);
  const id = builtinId(specifier) ?? '';
  return isAssert(id) ? assertForCompiledCode(id) : require(specifier);
}

import Module from 'node:module';
import { builtinId } from './ids';

const found = new Map<string, string>();

/** What Node's `require` in `parent` would load, if anything. */
export function resolveRequire(specifier: string, parent: Module): string | undefined {
  try {
    return builtinId(specifier) ?? Reflect.get(Module, '_resolveFilename')(specifier, parent);
  } catch {
    return undefined;
  }
}

/** The same, remembered for each folder, as Node itself does. */
export function resolveByNode(specifier: string, parent: Module): string | undefined {
  const key = `${parent.path}\0${specifier}`;
  const id = found.get(key) ?? resolveRequire(specifier, parent);
  if (id) found.set(key, id);
  return id;
}

export function forgetWhatNodeFound(): void {
  found.clear();
  for (const key of Object.keys(Reflect.get(Module, '_pathCache')))
    delete Reflect.get(Module, '_pathCache')[key];
}

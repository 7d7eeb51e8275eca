import type { ImportRecord } from '../contract/modules';
import { splitQuery } from '../resolve/ids';
import { isGunner, isInstalled } from '../source/file-kind';
import { oncePerProcess } from '../source/once';

export const importListeners = oncePerProcess(
  'import listeners',
  () => new Set<(record: ImportRecord) => void>(),
);

/** Tells the listeners of an import. `id` is undefined if nothing was found. */
export function recordImport(
  importer: string | undefined,
  specifier: string,
  id: string | undefined,
): void {
  if (importListeners.size === 0) return;
  const file = id && splitQuery(id)[0];
  const subject = file ?? importer;
  if (!subject || /^(?:node:|\0)/.test(subject) || isInstalled(subject) || isGunner(subject))
    return;
  // What a package loads for the project, such as its configuration, has no importer in the project.
  const isOutside = !importer || isInstalled(importer) || isGunner(importer);
  for (const listener of importListeners)
    listener({ importer: isOutside ? undefined : importer, specifier, file });
}

import { isAbsolute } from 'node:path';
import type { Run } from '@gunner/core';
import { importerIn } from '../load/importer';
import { loadModule, resolveFrom } from '../load/load-module';
import type { Config } from '../settings/config';
import { listOf } from '../settings/table';
import { UsageError } from '../settings/usage-error';

/** A module to load before the test files. A package that is to be imported has no `path`. */
export interface Preload {
  readonly name: string;
  readonly path?: string | undefined;
}

export function findPreloads(config: Config, cwd: string): Preload[] {
  const find = (flag: 'require' | 'import', name: string): Preload => {
    const path = resolveFrom(cwd, name);
    const isPackage =
      !name.startsWith('.') && !isAbsolute(name) && (!path || !resolveFrom(cwd, `./${name}`));
    if (flag === 'import' && isPackage) return { name };
    if (path) return { name, path };
    throw new UsageError(
      `--${flag} cannot find "${name}" from ${cwd}. Check the path, or install the package.`,
    );
  };
  return [
    ...listOf(config.require).map(name => find('require', name)),
    ...listOf(config.import).map(name => find('import', name)),
  ];
}

/** Resolves to whether all of them loaded. */
export async function preload(
  run: Run,
  preloads: readonly Preload[],
  cwd: string,
): Promise<boolean> {
  for (const { name, path } of preloads) {
    if (
      !(await run.load(path ?? name, () => (path ? loadModule(path) : importerIn(cwd)(name)), {
        setup: true,
      }))
    )
      return false;
  }
  return true;
}

import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { resolveModule } from '@gunner/loader';
import type { TestFile } from '../file/test-file';

/** Follows a chain of dependencies, each from the one before, as strict package managers require. */
function follow(chain: readonly string[], start: string): string | undefined {
  return chain.reduce<string | undefined>(
    (from, name) =>
      from && (resolveModule(name, from) ?? resolveModule(name, from, { kind: 'import' })),
    start,
  );
}

/** The entry of the first of several chains of packages that the project has. */
export function findInProject(
  { root, path }: Pick<TestFile, 'root' | 'path'>,
  chains: readonly (readonly string[])[],
): string | undefined {
  for (const chain of chains) {
    const found = follow(chain, join(root, 'package.json')) ?? follow(chain, path);
    if (found) return found;
  }
  return undefined;
}

/** Has Node load a DOM library of the project, so that it is loaded once for the process. */
export async function loadLibrary<Library>(
  file: TestFile,
  name: string,
  jestChains: readonly (readonly string[])[],
): Promise<Library> {
  const through = file.runner.name === 'jest' ? jestChains.map(chain => [...chain, name]) : [];
  const entry = findInProject(file, [...through, [name]]);
  if (!entry) {
    throw new Error(
      `This file runs in the environment ${name}, which is not installed in ${file.root}. Add it: npm install --save-dev ${name}`,
    );
  }
  const namespace = await import(pathToFileURL(entry).href);
  return { ...namespace.default, ...namespace };
}

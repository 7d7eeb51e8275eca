import { resolve } from 'node:path';
import type { Run } from '@gunner/core';
import type { TestFile } from '../files/discover';
import { loadModule } from './load-module';

const { chdir, cwd: currentFolder } = process;

/** Loads a test file into the run, and resolves when its tests have ended. */
export async function runFile(
  run: Run,
  { file, lines, ids }: TestFile,
  cwd: string,
): Promise<void> {
  const wanted = ids && new Set(ids);
  const path = resolve(cwd, file);
  // A module's exports are of no use here, and one named `then` would be awaited.
  const load = (): unknown => {
    const loading = loadModule(path);
    return loading instanceof Promise ? loading : undefined;
  };
  await run.load(path, load, { lines, filter: wanted && (test => wanted.has(test.id)) });
  // Which file comes next depends on the workers and shards, so none may inherit a folder.
  if (currentFolder() !== cwd) chdir(cwd);
}

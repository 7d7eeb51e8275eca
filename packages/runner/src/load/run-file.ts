import { resolve } from 'node:path';
import type { Run, TestInfo } from '@gunner/core';
import type { TestFile } from '../files/discover';
import { loadModule } from './load-module';

const { chdir, cwd: currentFolder } = process;

function isIn(folder: string): boolean {
  try {
    return currentFolder() === folder;
  } catch {
    // A test has removed the folder that it went to.
    return false;
  }
}

/** A module's exports are of no use here, and one named `then` would be awaited. */
function loadAll(paths: string[]): Promise<unknown> | undefined {
  for (let path = paths.shift(); path; path = paths.shift()) {
    const loading = loadModule(path);
    if (loading instanceof Promise) return loading.then(() => loadAll(paths));
  }
  return undefined;
}

/** Loads a test file into the run, and resolves when its tests have ended. */
export async function runFile(
  run: Run,
  { file, lines, ids, covers = [] }: TestFile,
  cwd: string,
): Promise<void> {
  const wanted = new Set(ids);
  const path = resolve(cwd, file);
  let found = false;
  const filter = ({ id }: TestInfo): boolean => {
    found ||= wanted.has(id);
    return wanted.has(id);
  };
  const load = (paths: readonly string[]): Promise<boolean> =>
    run.load(path, () => loadAll([...paths]), { lines, filter: ids && filter });
  const checkFound = (loaded: boolean): void => {
    if (!ids || !loaded || found) return;
    run.error(
      `The tests that failed last time in ${file} are gone or renamed. With --failed again, it runs whole.`,
      file,
    );
  };

  const loaded = await load([path]);
  // No sooner, since an index may load them once its set-up is done.
  if (loaded && covers.length > 0) run.whenDone(() => load(covers).then(checkFound));
  else checkFound(loaded);
  // Which file comes next depends on the workers and shards, so none may inherit a folder.
  if (!isIn(cwd)) chdir(cwd);
}

import type { TestFile } from '../files/discover';
import { portable } from '../files/patterns';
import { UsageError } from '../settings/usage-error';

/** Refuses reports that would be written over a test file. `outputs` are absolute paths. */
export function refuseOverwriting(
  outputs: readonly string[],
  files: readonly TestFile[],
  cwd: string,
): void {
  const names = outputs.map(path => portable(cwd, path));
  const overwritten = files.find(({ file }) => names.includes(file));
  if (overwritten)
    throw new UsageError(`${overwritten.file} is a test file. Write the report to another file.`);
}

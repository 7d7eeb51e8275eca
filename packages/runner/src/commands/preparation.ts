import { statSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { outlineOf, parse } from '@gunner/loader';
import { isTestFile } from '../files/test-file-rule';
import { builtInFrontEnds } from '../front-ends/built-in';
import type { FoundTests } from '../front-ends/find-tests';

/** What in a script decides which runner it belongs to. */
function signsOfRunner(path: string): string {
  const { imports, globals } = outlineOf(path);
  const frontEnds = builtInFrontEnds();
  const isApi = (specifier: string): boolean =>
    frontEnds.some(one => one.imports?.includes(specifier));
  const apis = imports.filter(({ specifier }) => isApi(specifier));
  return JSON.stringify([
    apis,
    frontEnds.map(one => one.globals?.some(name => globals.includes(name))),
  ]);
}

/** What a spare process does while it waits for a change, so that its run starts sooner. */
export class Preparation {
  private readonly signs = new Map<string, string>();
  private readonly time: number;

  constructor(
    found: FoundTests,
    private readonly cwd: string,
  ) {
    for (const { file } of found.files)
      this.signs.set(resolve(cwd, file), signsOfRunner(resolve(cwd, file)));
    this.time = Date.now();
    // The edited file will have to be parsed, and the parser takes a while to load.
    parse('', 'empty.ts');
  }

  /** Whether the test files and their runners are still as they were found, after these edits. */
  holdsAfter(edited: readonly string[]): boolean {
    return edited.every(path => {
      const before = this.signs.get(path);
      if (before === undefined) return !isTestFile(path, this.cwd);
      const isLater = statSync(path).mtimeMs > this.time;
      return isLater && !basename(path).startsWith('index.') && signsOfRunner(path) === before;
    });
  }
}

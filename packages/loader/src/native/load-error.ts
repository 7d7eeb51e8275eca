import { basename } from 'node:path';
import { readFileSync } from '../source/file-system';
import { LINE_END, placed } from '../source/places';
import { readSource } from '../source/read-source';
import { parseAs } from '../syntax/parse';
import { reachOf } from './import-scan';

/** Node names the importing file, but not the line. */
function fromMissingImport(error: Error): Error | undefined {
  const [, wanted, file] =
    /^Cannot find (?:module|package) '(.+)' imported from (.+)$/m.exec(error.message) ?? [];
  if (!wanted || !file) return undefined;
  try {
    const index = readFileSync(file, 'utf8')
      .split(LINE_END)
      .findIndex(line => /\b(?:from|import)\b/.test(line) && line.includes(basename(wanted)));
    return placed(error, { file, line: Math.max(index, 0) + 1, column: 1 });
  } catch {
    return undefined;
  }
}

/** Node prints where an ES module fails to parse only when the error ends the process. */
function fromParser(error: Error, entry: string): unknown {
  const hasPlace = /^(?:file:|\/|[a-z]:\\)|^\s+at (?!.*(?:node:|[\\/]gunner\.loader\.))/im.test(
    error.stack ?? '',
  );
  if (!(error instanceof SyntaxError) || hasPlace) return undefined;
  try {
    for (const file of reachOf(entry).files)
      if (/\.m?js$/.test(file)) parseAs(readSource(file), file, 'js');
  } catch (located) {
    return located;
  }
  return undefined;
}

/** Gives an error from loading `entry` the place that Node leaves out of its stack. */
export function locateLoadError(thrown: unknown, entry: string): unknown {
  if (!(thrown instanceof Error)) return thrown;
  return fromMissingImport(thrown) ?? fromParser(thrown, entry) ?? thrown;
}

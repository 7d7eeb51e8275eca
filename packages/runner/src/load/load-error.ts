import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';

function placed(error: Error, place: string): Error {
  error.stack = `${error.name}: ${error.message}\n    at ${place}`;
  return error;
}

/** esbuild names the place in its message, with columns from 0, and its stack is its own. */
function fromCompiler(error: Error): Error | undefined {
  const [, file, line, column, text] =
    /^Transform failed.*\n(.+?):(\d+):(\d+): ERROR: (.*)/.exec(error.message) ?? [];
  return file ? placed(new SyntaxError(text), `${file}:${line}:${Number(column) + 1}`) : undefined;
}

/** Node names the importing file, but not the line. */
function fromMissingImport(error: Error): Error | undefined {
  const [, wanted, importer] =
    /^Cannot find (?:module|package) '(.+)' imported from (.+)$/m.exec(error.message) ?? [];
  if (!wanted || !importer) return undefined;
  try {
    const lines = readFileSync(importer, 'utf8').split('\n');
    const index = lines.findIndex(
      line => /\b(?:from|import)\b/.test(line) && line.includes(basename(wanted)),
    );
    return index < 0 ? undefined : placed(error, `${importer}:${index + 1}:1`);
  } catch {
    return undefined;
  }
}

/**
 * Node prints where an ES module fails to parse only when the error ends the process. So another
 * process imports the file, asking for an export that it lacks, which keeps any code from running.
 */
function fromParser(error: Error, path: string): Error | undefined {
  if (
    !(error instanceof SyntaxError) ||
    /^(?:file:|\/|[a-z]:\\)|^\s+at (?!.*node:)/im.test(error.stack ?? '')
  ) {
    return undefined;
  }
  const { spawnSync } = process.getBuiltinModule('node:child_process');
  const script = `import { 'not an export' as nothing } from ${JSON.stringify(pathToFileURL(path))}`;
  const { stderr } = spawnSync(process.execPath, ['--input-type=module', '--eval', script], {
    encoding: 'utf8',
  });
  const [, url, line, indent = ''] =
    /^(file:.+):(\d+)\r?\n.*\r?\n(\s*?)\^*\r?\n/m.exec(stderr ?? '') ?? [];
  return url && stderr.includes(error.message)
    ? placed(error, `${url}:${line}:${indent.length + 1}`)
    : undefined;
}

/** Gives an error from loading `path` the place that Node and the compiler leave out of its stack. */
export function locateLoadError(thrown: unknown, path: string): unknown {
  if (!(thrown instanceof Error)) return thrown;
  return fromCompiler(thrown) ?? fromMissingImport(thrown) ?? fromParser(thrown, path) ?? thrown;
}

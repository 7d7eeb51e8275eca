import { createRequire } from 'node:module';
import { dirname, isAbsolute, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { ImportKind } from '../contract/options';
import { needsCompiler } from '../source/file-kind';
import { readFileSync } from '../source/file-system';
import { coded, codeOf, placed, positionAt } from '../source/places';
import { isRelative } from './ids';

/** Advice for an import that the compiler added, and so is nowhere in the source. */
export function jsxAdvice(specifier: string, importer: string): string {
  if (!specifier.endsWith('/jsx-runtime') || !(needsCompiler(importer) || importer.endsWith('.js')))
    return '';
  const library = specifier.slice(0, -'/jsx-runtime'.length);
  return `\nIts JSX is compiled to import "${specifier}". Install ${library}, or in tsconfig.json name another library in "jsxImportSource", or set "jsx": "react" and "jsxFactory".`;
}

/** Node's own words, if it has more to say than that nothing was found, such as "not exported". */
function refusalByNode(specifier: string, importer: string): Error | undefined {
  try {
    createRequire(importer).resolve(specifier);
  } catch (thrown) {
    if (thrown instanceof Error && codeOf(thrown) !== 'MODULE_NOT_FOUND') return thrown;
  }
  return undefined;
}

/** The error for a module that cannot be found, with the code and the first words that Node gives it. */
export function notFound(specifier: string, importer: string, kind: ImportKind): Error {
  const advice = jsxAdvice(specifier, importer);
  const refusal = !advice && !specifier.includes(':') && refusalByNode(specifier, importer);
  if (refusal) return refusal;
  if (kind === 'require') {
    const message = `Cannot find module '${specifier}'\nRequire stack:\n- ${importer}${advice}`;
    return Object.assign(coded(new Error(message), 'MODULE_NOT_FOUND'), {
      requireStack: [importer],
    });
  }
  const path = specifier.startsWith('file:') ? fileURLToPath(specifier) : specifier;
  const wanted =
    isRelative(path) || isAbsolute(path)
      ? `module '${resolve(dirname(importer), path)}'`
      : `package '${specifier}'`;
  const message = `Cannot find ${wanted} imported from ${importer}${advice}`;
  return coded(new Error(message), 'ERR_MODULE_NOT_FOUND');
}

/** Points an error at the import of `specifier`, since a static import is on no stack. */
export function atImport<Thrown extends Error>(
  error: Thrown,
  specifier: string,
  importer: string,
): Thrown {
  try {
    const source = readFileSync(importer, 'utf8');
    const offset = Math.max(source.indexOf(`'${specifier}'`), source.indexOf(`"${specifier}"`), 0);
    return placed(error, positionAt(importer, source, offset));
  } catch {
    return error;
  }
}

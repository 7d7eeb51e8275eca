import { existsSync, readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { outlineOf, resolveModule } from '@gunner/loader';
import { isScript } from '../files/walk';
import { builtInFrontEnds } from '../front-ends/built-in';
import type { ImportGraph } from './import-graph';

const STARTS_PROGRAMS =
  /^(?:(?:node:)?(?:child_process|worker_threads|cluster)|execa|cross-spawn|tinyexec|nano-spawn|shelljs|zx|node-pty|piscina|tinypool)$/;
/** `require(name)` or `import(name)` of anything but a plain string, or one by another name. */
const COMPUTED_IMPORT =
  /\b(?:require|import)\(\s*(?!\s|\)|(['"])[^'"]*\1\s*[,)])|\bcreateRequire\(|\.(?:import|require)[(<]/;
/** A relative path in quotes. Where it is no import, it may be for a loader such as proxyquire. */
const RELATIVE_PATH = /(?<=['"`])\.\.?\/[^'"`\n]*/g;
const INSTALLED = /[\\/]node_modules[\\/]/;

/** The ways in which a file may depend on more than its imports show. */
export interface Gaps {
  readonly startsPrograms: boolean;
  readonly computesImports: boolean;
  /** An import that neither a run nor the resolver could follow, such as an alias. */
  readonly unknown: string | undefined;
}

function isProvided(specifier: string): boolean {
  const names = builtInFrontEnds().flatMap(({ imports = [] }) => imports);
  return (
    specifier.startsWith('@gunner/') ||
    names.some(name => specifier === name || specifier.startsWith(`${name}/`))
  );
}

/**
 * Adds the imports that are written in a file to those that runs have seen. The file may have changed
 * since, and a run does not see an import in code that it never reaches.
 */
export function addWrittenImports(graph: ImportGraph, importer: string): Gaps | undefined {
  if (!isScript(importer) || !existsSync(importer)) return undefined;
  let imports: ReturnType<typeof outlineOf>['imports'];
  try {
    ({ imports } = outlineOf(importer));
  } catch {
    // The run will say why it cannot be read.
    return { startsPrograms: false, computesImports: true, unknown: undefined };
  }
  let unknown: string | undefined;
  for (const { specifier, kind } of imports) {
    if (isBuiltin(specifier) || isProvided(specifier)) continue;
    const file = resolveModule(specifier, importer, { kind: kind === 'require' ? kind : 'import' });
    if (file && !INSTALLED.test(file)) graph.addEdge(importer, [specifier, file]);
    if (!file && !graph.edges.get(importer)?.some(([seen]) => seen === specifier))
      unknown ??= specifier;
  }
  const source = readFileSync(importer, 'utf8');
  const isImported = (path: string): boolean => imports.some(({ specifier }) => specifier === path);
  return {
    startsPrograms: imports.some(({ specifier }) => STARTS_PROGRAMS.test(specifier)),
    computesImports:
      COMPUTED_IMPORT.test(source) || !(source.match(RELATIVE_PATH) ?? []).every(isImported),
    unknown,
  };
}

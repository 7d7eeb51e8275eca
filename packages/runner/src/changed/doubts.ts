import { existsSync } from 'node:fs';
import { dirname } from 'node:path';
import { listKept } from '../files/git';
import type { ImportGraph } from '../graph/import-graph';
import { addWrittenImports } from '../graph/written-imports';

/** A reason to run some test files, although no import leads from them to a changed file. */
export interface Doubt {
  readonly tests: readonly string[];
  readonly reason: string;
}

/** Whether git would tell of a change to a file. It does so for a submodule as a whole. */
function keptByGit(root: string): (path: string) => boolean {
  const kept = new Set(listKept(root));
  const isKept = (path: string): boolean =>
    kept.has(path) || (dirname(path) !== path && isKept(dirname(path)));
  return path => isKept(path) || !existsSync(path);
}

/** Completes the graph from the sources, and gives the doubts that remain. `root` is the repository's. */
export function completeGraph(
  graph: ImportGraph,
  tests: readonly string[],
  root: string,
  nameOf: (path: string) => string,
): Doubt[] {
  const isKept = keptByGit(root);
  const programs: string[] = [];
  const computed: string[] = [];
  const unknown = new Map<string, string>();
  const ignored: string[] = [];
  const ofTests = graph.reach(graph.rootsOf(tests), file => {
    const gaps = addWrittenImports(graph, file);
    if (gaps?.startsPrograms) programs.push(file);
    if (gaps?.computesImports) computed.push(file);
    if (gaps?.unknown) unknown.set(file, gaps.unknown);
    if (!isKept(file)) ignored.push(file);
  });
  graph.reach(graph.shared, file => ofTests.has(file) || addWrittenImports(graph, file));

  const untraced = tests.filter(test => !graph.tests.get(test)?.isTraced);
  const doubt = (
    files: readonly string[],
    among: readonly string[],
    why: (file: string) => string,
  ): Doubt[] => {
    const affected = graph.affectedBy(files, among);
    const needed = graph.reach(graph.rootsOf(affected));
    const example = files.find(file => needed.has(file)) ?? files[0];
    return example ? [{ tests: affected, reason: `${nameOf(example)} ${why(example)}` }] : [];
  };
  return [
    ...doubt(programs, tests, () => 'starts other programs, whose imports are not seen'),
    ...doubt(computed, untraced, () => 'computes what it imports, and no run has traced that yet'),
    ...doubt(
      [...unknown.keys()],
      tests,
      file => `imports "${unknown.get(file)}", which cannot be followed`,
    ),
    ...doubt(ignored, tests, () => 'is imported, and git does not say whether it changed'),
  ];
}

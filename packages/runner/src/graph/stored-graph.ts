import { readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { CACHE_FOLDER, writeCacheFile } from '../cache/run-cache';
import { portable } from '../files/patterns';
import { ImportGraph } from './import-graph';
import type { Sighting } from './import-log';

const { parse, stringify } = JSON;
const read = readFileSync;

const VERSION = 1;
const NAME = 'imports.json';

/** Files are named once, relative to the project, and then by their place in `files`. */
interface Stored {
  readonly version: number;
  readonly files: string[];
  readonly shared: number[];
  readonly tests: [test: number, isTraced: boolean, uses: number[]][];
  readonly edges: [importer: number, edges: [specifier: string, file: number | null][]][];
}

function readText(cwd: string): string {
  try {
    return read(join(cwd, CACHE_FOLDER, NAME), 'utf8');
  } catch {
    return '';
  }
}

function graphOf(text: string, cwd: string): ImportGraph {
  const graph = new ImportGraph();
  try {
    const { version, files, shared, tests, edges }: Stored = parse(text);
    if (version !== VERSION) return graph;
    const paths = files.map(file => resolve(cwd, file));
    const pathOf = (index: number): string => {
      const path = paths[index];
      if (path === undefined) throw new RangeError(`There is no file ${index}.`);
      return path;
    };
    for (const index of shared) graph.shared.add(pathOf(index));
    for (const [test, isTraced, uses] of tests)
      graph.tests.set(pathOf(test), { isTraced, uses: new Set(uses.map(pathOf)) });
    for (const [importer, list] of edges)
      graph.edges.set(
        pathOf(importer),
        list.map(([name, file]) => [name, file === null ? null : pathOf(file)]),
      );
    return graph;
  } catch {
    // A part of a graph would leave tests out. With none, they all run.
    return new ImportGraph();
  }
}

function textOf(graph: ImportGraph, cwd: string): string {
  const paths = [...graph.files()].sort();
  const places = new Map(paths.map((path, index) => [path, index]));
  const placeOf = (path: string): number => places.get(path) ?? -1;
  const stored: Stored = {
    version: VERSION,
    files: paths.map(path => portable(cwd, path)),
    shared: [...graph.shared].map(placeOf),
    tests: [...graph.tests].map(([test, { isTraced, uses }]) => [
      placeOf(test),
      isTraced,
      [...uses].map(placeOf),
    ]),
    edges: paths.map((path, index) => [
      index,
      graph.edges.get(path)?.map(([name, file]) => [name, file === null ? null : placeOf(file)]) ??
        [],
    ]),
  };
  return stringify(stored);
}

/** The graph of the earlier runs. It is empty if there is none, or if it is damaged. */
export const readGraph = (cwd: string): ImportGraph => graphOf(readText(cwd), cwd);

/**
 * Adds what a run saw to the stored graph. Imports that are gone are dropped only where the run
 * would have seen them: in a file whose dependent tests all ran, traced and `unfiltered`.
 */
export function updateGraph(
  cwd: string,
  sightings: readonly Sighting[],
  unfiltered: boolean,
): void {
  const before = readText(cwd);
  const graph = graphOf(before, cwd);
  const seen = new ImportGraph();
  for (const sighting of sightings) seen.add(sighting);

  const traced = [...seen.tests.keys()].filter(
    test => unfiltered && seen.tests.get(test)?.isTraced,
  );
  for (const test of traced) graph.tests.delete(test);
  const neededByOthers = graph.files();
  for (const file of seen.reach(seen.rootsOf(traced)))
    if (!neededByOthers.has(file)) graph.edges.delete(file);
  for (const sighting of sightings) graph.add(sighting);

  const text = textOf(graph, cwd);
  if (text !== before) writeCacheFile(cwd, NAME, text);
}

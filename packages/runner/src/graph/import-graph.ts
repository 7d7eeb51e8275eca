import type { Sighting } from './import-log';

/** An import: its specifier, and the file that it led to, if any. */
export type Edge = readonly [specifier: string, file: string | null];

/** What is known of one test file, besides its own imports. */
export interface TestNode {
  readonly uses: Set<string>;
  isTraced: boolean;
}

/** Who imports whom, as seen in the runs so far. Paths are absolute. */
export class ImportGraph {
  readonly edges = new Map<string, Edge[]>();
  readonly tests = new Map<string, TestNode>();
  readonly shared = new Set<string>();

  add(sighting: Sighting): void {
    if ('shared' in sighting) this.shared.add(sighting.shared);
    else if ('importer' in sighting)
      this.addEdge(sighting.importer, [sighting.specifier, sighting.file]);
    else {
      const node = this.tests.get(sighting.test) ?? { uses: new Set(), isTraced: false };
      this.tests.set(sighting.test, node);
      if ('uses' in sighting) node.uses.add(sighting.uses);
      else node.isTraced ||= sighting.isTraced;
    }
  }

  addEdge(importer: string, edge: Edge): void {
    const edges = this.edges.get(importer) ?? [];
    if (!edges.some(([specifier, file]) => specifier === edge[0] && file === edge[1]))
      edges.push(edge);
    this.edges.set(importer, edges);
  }

  importsOf(file: string): string[] {
    return this.edges.get(file)?.flatMap(([, imported]) => imported ?? []) ?? [];
  }

  /** Where the loading of these test files begins. */
  rootsOf(tests: Iterable<string>): string[] {
    return [...tests].flatMap(test => [test, ...(this.tests.get(test)?.uses ?? [])]);
  }

  /** The files that `roots` lead to, with themselves. `onReach` may add to a file's imports. */
  reach(roots: Iterable<string>, onReach?: (file: string) => void): Set<string> {
    const reached = new Set(roots);
    for (const file of reached) {
      onReach?.(file);
      for (const imported of this.importsOf(file)) reached.add(imported);
    }
    return reached;
  }

  /** Every file that some test file needs. */
  files(): Set<string> {
    return this.reach([...this.shared, ...this.rootsOf(this.tests.keys())]);
  }

  /** The files with an import that led nowhere, and whose specifier `isMeant`. */
  importersMissing(isMeant: (specifier: string) => boolean): string[] {
    return [...this.edges].flatMap(([importer, edges]) =>
      edges.some(([specifier, file]) => !file && isMeant(specifier)) ? importer : [],
    );
  }

  /** Those of `tests` that lead to one of `files`, or are one. */
  affectedBy(files: Iterable<string>, tests: Iterable<string>): string[] {
    const importers = new Map<string, string[]>();
    for (const importer of this.edges.keys()) {
      for (const file of this.importsOf(importer)) {
        if (!importers.get(file)?.push(importer)) importers.set(file, [importer]);
      }
    }
    const reached = new Set(files);
    for (const file of reached)
      for (const importer of importers.get(file) ?? []) reached.add(importer);
    const isReached = (file: string): boolean => reached.has(file);
    if ([...this.shared].some(isReached)) return [...tests];
    return [...tests].filter(test => this.rootsOf([test]).some(isReached));
  }
}

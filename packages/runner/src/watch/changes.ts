import { basename, dirname, resolve } from 'node:path';
import { forgetFiles } from '@gunner/loader';
import type { LikelyFile } from '../execute/warm-up';
import type { TestFile } from '../files/discover';
import { portable } from '../files/patterns';
import { isScript } from '../files/walk';
import { ImportGraph } from '../graph/import-graph';
import type { Sighting } from '../graph/import-log';
import { isConfiguration, isLockFile, testOfSnapshot } from '../graph/special-files';
import { readGraph } from '../graph/stored-graph';
import { addWrittenImports } from '../graph/written-imports';

/** How many modules a spare process compiles ahead, at most. */
const MOST_LIKELY = 1000;

const stemOf = (path: string): string => basename(path).replace(/\.[^.]*$/, '');

/** Works out from changed files which test files have to run again. Paths are absolute. */
export class Changes {
  private readonly graph = new ImportGraph();
  /** The test files whose last results still hold. */
  private readonly fresh = new Set<string>();
  private tests = new Set<string>();
  /** Files that serve all tests without being imported. */
  private readonly settings = new Set<string>();
  private needed: Set<string> | undefined;

  constructor(private readonly cwd: string) {}

  /** The test files that need not run, named as in events. */
  get skippable(): string[] {
    return [...this.fresh].map(path => portable(this.cwd, path));
  }

  /** The files that the tests are known to need. */
  get files(): Set<string> {
    this.needed ??= new Set([...this.graph.files(), ...this.tests, ...this.settings]);
    return this.needed;
  }

  /** What the next run is likely to load: the first of the last run's test files, and what they all import. */
  likelyAfter(last: readonly TestFile[]): LikelyFile[] {
    const { graph, tests } = this;
    const roots = graph.rootsOf(last.map(({ file }) => resolve(this.cwd, file)));
    const modules = [...graph.reach(roots)].filter(file => isScript(file) && !tests.has(file));
    return [...roots.slice(0, 1), ...modules.slice(0, MOST_LIKELY)].map(file => [
      file,
      graph.edges.get(file)?.map(([specifier]) => specifier) ?? [],
    ]);
  }

  addSettings(files: Iterable<string>): void {
    for (const file of files) this.settings.add(file);
    this.needed = undefined;
  }

  learn(sightings: readonly Sighting[]): void {
    for (const sighting of sightings) this.graph.add(sighting);
    if (sightings.length > 0) this.needed = undefined;
  }

  /** These are all the test files. */
  found(files: readonly string[]): void {
    this.tests = new Set(files.map(file => resolve(this.cwd, file)));
    for (const test of this.fresh) if (!this.tests.has(test)) this.fresh.delete(test);
    for (const test of this.graph.tests.keys())
      if (!this.tests.has(test)) this.graph.tests.delete(test);
    this.needed = undefined;
  }

  /** These test files have run. */
  ran(files: readonly string[]): void {
    for (const file of files) this.fresh.add(resolve(this.cwd, file));
  }

  /** After a first run of a part, as with `--changed`: the others wait for a change of their own. */
  restUnaffected(): void {
    const stored = readGraph(this.cwd);
    const rest = [...this.tests].filter(test => !this.fresh.has(test) && stored.tests.has(test));
    for (const test of rest) {
      this.fresh.add(test);
      for (const uses of stored.rootsOf([test])) this.graph.add({ test, uses });
    }
    for (const [importer, edges] of stored.edges)
      for (const edge of edges) this.graph.addEdge(importer, edge);
    this.readSources(rest);
  }

  runAll(): void {
    this.fresh.clear();
  }

  /** Whether a change to this file concerns every test, and what a spare process has loaded. */
  servesAll(path: string): boolean {
    if (this.settings.has(path) || this.graph.reach(this.graph.shared).has(path)) return true;
    // The package.json of a fixture configures no test.
    const folder = dirname(path);
    const isAbove = [this.cwd, ...this.files].some(file => file.startsWith(folder));
    return (isConfiguration(path) || isLockFile(path)) && (isAbove || this.tests.size === 0);
  }

  /** Whether some test file is known to need this file. */
  needs(path: string): boolean {
    return this.files.has(testOfSnapshot(path) ?? path);
  }

  /** Adds the imports of the files that are due from their sources, as a run that is stuck cannot tell them. */
  readDueSources(): void {
    this.readSources([...this.tests].filter(test => !this.fresh.has(test)));
  }

  /** Marks the test files that a change affects. Returns whether it calls for a run. */
  changed(path: string, isEdit: boolean): boolean {
    const { graph, fresh } = this;
    if (this.servesAll(path)) {
      this.runAll();
      return true;
    }
    const causes = [path, testOfSnapshot(path) ?? path];
    if (!isEdit && !this.needs(path)) causes.push(...this.importersWanting(path));
    const affected = graph.affectedBy(causes, this.tests);
    for (const test of affected) fresh.delete(test);
    // A new script may be a test file, and one that is due may import any.
    return (
      affected.length > 0 ||
      (isScript(path) && (!isEdit || fresh.size < this.tests.size || fresh.size === 0))
    );
  }

  /** The imports of these files are seen anew in the run that is about to start. */
  forgetImportsOf(files: Iterable<string>): void {
    for (const file of files) this.graph.edges.delete(file);
  }

  /** The files that may import a new file: in place of nothing, or of another with its name, or as a mock. */
  importersWanting(path: string): string[] {
    const stem = stemOf(path);
    const names = stem === 'index' ? [stem, stemOf(dirname(path)), '', '.'] : [stem];
    const isMeant = (specifier: string): boolean =>
      names.includes(stemOf(specifier)) || names.includes(basename(specifier));
    const folders = [dirname(path), dirname(dirname(path))];
    const isNamesake = (file: string): boolean =>
      stemOf(file) === stem && folders.includes(dirname(file));
    return [
      ...this.graph.importersMissing(isMeant),
      ...(isScript(path) ? [...this.files].filter(isNamesake) : []),
    ];
  }

  private readSources(tests: readonly string[]): void {
    forgetFiles();
    for (const test of tests) this.graph.add({ test, isTraced: false });
    this.graph.reach(this.graph.rootsOf(tests), file => addWrittenImports(this.graph, file));
    this.needed = undefined;
  }
}

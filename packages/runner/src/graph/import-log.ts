import { type ImportRecord, recordImports } from '@gunner/loader';

/** One thing that a process that runs tests has seen. Paths are absolute. */
export type Sighting =
  /** `file` is null if nothing was found. */
  | { readonly importer: string; readonly specifier: string; readonly file: string | null }
  /** A test file begins. Where it `isTraced`, all that it imports is seen. */
  | { readonly test: string; readonly isTraced: boolean }
  /** A file that is loaded or read for one test file, such as a set-up file. */
  | { readonly test: string; readonly uses: string }
  /** A file that serves all test files, such as a configuration. */
  | { readonly shared: string };

/** Hears from the loader who imports whom in this process. */
export class ImportLog {
  private readonly specifiers = new Map<string, Set<string>>();
  private sightings: Sighting[] = [];
  private tests: readonly string[] = [];
  private stop: (() => void) | undefined;

  /**
   * Sets of modules are always traced, which costs next to nothing. Node's own loader needs hooks
   * for it, so it is traced only with `tracesAll`. `onSighting` takes each one in place of `take`.
   */
  constructor(
    private readonly tracesAll: boolean,
    private readonly onSighting?: (sighting: Sighting) => void,
  ) {
    if (tracesAll) this.trace();
  }

  /** These test files are about to be loaded. */
  begin(tests: readonly string[]): void {
    this.tests = tests;
    for (const test of tests) this.add({ test, isTraced: this.tracesAll });
  }

  /** They get a set of modules. */
  traceModules(): void {
    if (this.tracesAll) return;
    this.trace();
    for (const test of this.tests) this.add({ test, isTraced: true });
  }

  /** The command loads this file, for the test files that have begun or else for all. */
  loads(file: string): void {
    if (this.tests.length === 0) this.add({ shared: file });
    else if (!this.tests.includes(file))
      for (const test of this.tests) this.add({ test, uses: file });
  }

  end(): void {
    // Stopping also takes in what the loader's thread has yet to report.
    this.stop?.();
    this.stop = undefined;
    this.tests = [];
    if (this.tracesAll) this.trace();
  }

  add(sighting: Sighting): void {
    if (this.onSighting) this.onSighting(sighting);
    else this.sightings.push(sighting);
  }

  /** What was seen since the last call. */
  take(): Sighting[] {
    const { sightings } = this;
    this.sightings = [];
    return sightings;
  }

  private trace(): void {
    this.stop ??= recordImports(record => this.hear(record));
  }

  private hear({ importer, specifier, file }: ImportRecord): void {
    if (importer === undefined) {
      if (file) this.loads(file);
      return;
    }
    let known = this.specifiers.get(importer);
    if (!known) this.specifiers.set(importer, (known = new Set()));
    const key = `${specifier} ${file}`;
    if (known.has(key)) return;
    known.add(key);
    this.add({ importer, specifier, file: file ?? null });
  }
}

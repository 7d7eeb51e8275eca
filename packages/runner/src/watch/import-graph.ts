/** Who imports whom, as seen in the runs so far. Paths are absolute. */
export class ImportGraph {
  private readonly importers = new Map<string, Set<string | null>>();

  get files(): Iterable<string> {
    return this.importers.keys();
  }

  /** `null` stands for the command: it loads the test files, the configuration and the preloads. */
  add(parent: string | null, child: string): void {
    this.importers.set(child, (this.importers.get(child) ?? new Set()).add(parent));
  }

  forget(file: string): void {
    this.importers.delete(file);
  }

  /** A changed file's imports are seen anew when it next runs. */
  forgetImportsOf(file: string): void {
    for (const parents of this.importers.values()) parents.delete(file);
  }

  /** The files that the command loads and that lead to `file`, or are it. */
  rootsOf(file: string): string[] {
    const reached = new Set([file]);
    const roots: string[] = [];
    for (const at of reached) {
      for (const parent of this.importers.get(at) ?? []) {
        if (parent === null) roots.push(at);
        else reached.add(parent);
      }
    }
    return roots;
  }
}

import { basename, relative, sep } from 'node:path';
import { readCache } from '../cache/run-cache';
import { isScript } from '../files/walk';
import { ImportGraph } from './import-graph';
import type { Note } from './import-log';

const AFFECTS_ALL = /^(?:package\.json|tsconfig.*\.json|gunner\.config\.\w+)$/;

/** Works out from changed files which test files have to run again. */
export class Changes {
  readonly graph = new ImportGraph();
  /** The test files whose last results still hold, relative to the project. */
  private readonly fresh = new Set<string>();
  private known = new Set<string>();

  constructor(private readonly cwd: string) {}

  get skippable(): string[] {
    return [...this.fresh];
  }

  runAll(): void {
    this.fresh.clear();
  }

  /** Takes in what a run saw. What an interrupted one was to run is still due. */
  learn(notes: readonly Note[], finished: boolean): void {
    for (const note of notes) {
      if ('child' in note) this.graph.add(note.parent, note.child);
      else {
        this.known = new Set(note.found);
        if (finished) for (const file of note.found) this.fresh.add(file);
        for (const file of this.fresh) if (!this.known.has(file)) this.fresh.delete(file);
      }
    }
  }

  /** Returns whether the change calls for a run. */
  changed(path: string, isNew: boolean): boolean {
    const roots = this.graph
      .rootsOf(path)
      .map(root => relative(this.cwd, root).replaceAll(sep, '/'));
    const own = relative(this.cwd, path).replaceAll(sep, '/');
    if (this.known.has(own)) roots.push(own);
    this.graph.forgetImportsOf(path);

    // What the command loads and is not a test file serves them all.
    if (AFFECTS_ALL.test(basename(path)) || roots.some(root => !this.known.has(root))) {
      this.runAll();
      return true;
    }
    if (isNew && isScript(path) && roots.length === 0) roots.push(...this.missingSomething());
    for (const root of roots) this.fresh.delete(root);
    return roots.length > 0 || (isNew && isScript(path));
  }

  /** A file that could not be found is in no graph, so any failed file may have been waiting for it. */
  private missingSomething(): string[] {
    const records = [...readCache(this.cwd).records.values()];
    return records
      .filter(record => record.broken && this.known.has(record.file))
      .map(({ file }) => file);
  }
}

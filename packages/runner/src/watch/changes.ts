import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { portable } from '../files/patterns';
import { isScript } from '../files/walk';
import { ImportGraph } from './import-graph';
import { MISSING, type Note } from './import-log';

const AFFECTS_ALL = /^(?:package\.json|tsconfig.*\.json|gunner\.config\.\w+)$/;

/** Works out from changed files which test files have to run again. */
export class Changes {
  readonly graph = new ImportGraph();
  /** The test files whose last results still hold, relative to the project. */
  private readonly fresh = new Set<string>();
  private readonly digests = new Map<string, string>();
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
      if (!('child' in note)) this.known = new Set(note.found);
      else this.graph.add(note.parent, note.child);
    }
    // A file that the run did not get to, as with --bail, is still due too.
    const loaded = notes.flatMap(note =>
      'child' in note && note.parent === null ? note.child : [],
    );
    if (finished) for (const path of loaded) this.fresh.add(portable(this.cwd, path));
    for (const file of this.fresh) if (!this.known.has(file)) this.fresh.delete(file);
  }

  /** Whether a file holds something else than when we last heard of it. Tests may write what they import. */
  differs(path: string): boolean {
    let digest = 'absent';
    try {
      digest = createHash('sha1').update(readFileSync(path)).digest('hex');
    } catch {
      // It was deleted.
    }
    const before = this.digests.get(path);
    this.digests.set(path, digest);
    return digest !== before;
  }

  /** Returns whether the change calls for a run. */
  changed(path: string, isNew: boolean): boolean {
    const roots = this.graph.rootsOf(path).map(root => portable(this.cwd, root));
    const own = portable(this.cwd, path);
    if (this.known.has(own)) roots.push(own);
    this.graph.forgetImportsOf(path);

    // What the command loads and is not a test file serves them all.
    if (AFFECTS_ALL.test(basename(path)) || roots.some(root => !this.known.has(root))) {
      this.runAll();
      return true;
    }
    if (isNew && roots.length === 0 && isScript(path)) {
      roots.push(...this.graph.rootsOf(MISSING).map(root => portable(this.cwd, root)));
      this.graph.forget(MISSING);
    }
    for (const root of roots) this.fresh.delete(root);
    return roots.length > 0 || (isNew && isScript(path));
  }
}

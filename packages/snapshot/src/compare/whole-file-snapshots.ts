import { readIfPresent, replaceFile } from '../disk/files';
import { type Comparison, decide, type SnapshotUse, type UpdateMode } from './comparison';

/** Snapshots that are each a file of their own, with nothing in it but the text. */
export class WholeFileSnapshots {
  readonly #updates = new Map<string, SnapshotUse>();

  constructor(private readonly update: UpdateMode) {}

  compare(path: string, use: SnapshotUse): Comparison {
    const pending = this.#updates.get(path);
    if (pending) return decide(use, pending.text, pending.text === use.text, 'none');

    const content = readIfPresent(path);
    // Git may have checked the file out with Windows line ends.
    const expected = use.text.includes('\r\n') ? content : content?.replaceAll('\r\n', '\n');
    const decision = decide(use, expected, expected === use.text, this.update);
    if (decision.write) this.#updates.set(path, use);
    return decision;
  }

  forget(test: unknown): void {
    for (const [path, use] of this.#updates) if (use.test === test) this.#updates.delete(path);
  }

  /** Gives the number of snapshots written. */
  save(): number {
    for (const [path, { text }] of this.#updates) replaceFile(path, text);
    return this.#updates.size;
  }
}

import { current, type FileEnd, type Running } from '@gunner/core';
import { usualUpdateMode } from '../compare/comparison';
import { SnapshotStore } from '../compare/snapshot-store';
import { describeSaved } from '../compare/summary';
import { isKeyOf } from './keys';

const HEADER = '// Gunner Snapshot v1';

/** The snapshots of a file of Gunner tests, from their first use to the file's end. */
export class FileSnapshots {
  static readonly #open = new Map<string, FileSnapshots>();

  readonly store: SnapshotStore;
  /** By test id. */
  readonly #attempts = new Map<string, number>();
  /** The test id for each key name. */
  readonly #owners = new Map<string, string>();

  constructor(testFile: string) {
    this.store = new SnapshotStore({ testFile, header: HEADER, update: usualUpdateMode() });
  }

  /** The snapshots of `testFile`, which are saved when the running file ends. */
  static of(testFile: string, running: Running): FileSnapshots {
    const known = FileSnapshots.#open.get(testFile);
    if (known) return known;
    const snapshots = new FileSnapshots(testFile);
    FileSnapshots.#open.set(testFile, snapshots);
    running.onFileEnd(end => {
      FileSnapshots.#open.delete(testFile);
      return snapshots.#save(end, (current() ?? running).context.log);
    });
    return snapshots;
  }

  /** Drops what the test's earlier attempts did. */
  noteAttempt(id: string, attempt: number): void {
    if ((this.#attempts.get(id) ?? attempt) !== attempt) this.store.forget(id);
    this.#attempts.set(id, attempt);
  }

  /** Whether no other test has used this key name. */
  claim(id: string, keyName: string): boolean {
    if (!this.#owners.has(keyName)) this.#owners.set(keyName, id);
    return this.#owners.get(keyName) === id;
  }

  async #save({ file, results, ok, whole }: FileEnd, log: (text: string) => void): Promise<void> {
    const skipped = results.filter(({ status }) => status !== 'pass');
    const saved = await this.store.save({
      complete: ok && whole,
      isSkipped: key => skipped.some(test => isKeyOf(test, key)),
    });
    const summary = describeSaved(file ?? this.store.path, saved);
    if (summary) log(summary);
  }
}

import { defaultSnapshotPath } from '../disk/snap-file';
import { withUnixLineEnds } from '../print/text';
import type { Comparison, Rules, SnapshotUse } from './comparison';
import { InlineSnapshots, type InlineUse } from './inline-snapshots';
import { KeyedSnapshots } from './keyed-snapshots';
import { WholeFileSnapshots } from './whole-file-snapshots';

/** Where and how one test file's snapshots are kept. */
export interface StoreOptions extends Rules {
  /** The test file's absolute path. */
  readonly testFile: string;
  /** The `.snap` file. By default it is in `__snapshots__` beside the test file. */
  readonly path?: string | undefined;
  /** The comment in the first line of the `.snap` file. */
  readonly header: string;
}

/** How a test file ended. */
export interface Ending {
  /** Whether it ran whole and passed. Otherwise no snapshot counts as obsolete. */
  readonly complete: boolean;
  /** Whether a key belongs to a test that was skipped. */
  readonly isSkipped?: ((key: string) => boolean) | undefined;
}

/** What saving did. */
export interface Saved {
  /** How many snapshots were added or replaced. */
  readonly written: number;
  /** The keys of the obsolete snapshots that were removed, and of those that are left. */
  readonly removed: readonly string[];
  readonly obsolete: readonly string[];
}

/** The snapshots of one test file. Nothing is written until `save`. */
export class SnapshotStore {
  /** The `.snap` file. */
  readonly path: string;
  readonly #options: StoreOptions;
  readonly #keyed: KeyedSnapshots;
  readonly #inline: InlineSnapshots;
  readonly #files: WholeFileSnapshots;

  constructor(options: StoreOptions) {
    this.path = options.path ?? defaultSnapshotPath(options.testFile);
    this.#options = options;
    this.#keyed = new KeyedSnapshots(this.path, options);
    this.#inline = new InlineSnapshots(options.testFile, options);
    this.#files = new WholeFileSnapshots(options.update);
  }

  /** Takes the next free key for a name: `name 1`, then `name 2`. */
  nextKey(test: unknown, name: string): string {
    return this.#keyed.nextKey(test, name);
  }

  /** Compares with the snapshot of this key in the `.snap` file. All line ends count as `\n`. */
  compare(key: string, use: SnapshotUse): Comparison {
    return this.#keyed.compare(key, { ...use, text: withUnixLineEnds(use.text) });
  }

  /** Compares with a snapshot in the source. All line ends count as `\n`. */
  compareInline(use: InlineUse): Comparison {
    return this.#inline.compare({ ...use, text: withUnixLineEnds(use.text) });
  }

  /** Compares with the whole content of the file at an absolute path. */
  compareFile(path: string, use: SnapshotUse): Comparison {
    if (path === this.path) {
      throw new Error(`${path} holds this test file's other snapshots. Choose another path.`);
    }
    return this.#files.compare(path, use);
  }

  /** Drops the keys and changes of a test's attempt, before it is run again. */
  forget(test: unknown): void {
    for (const kind of [this.#keyed, this.#inline, this.#files]) kind.forget(test);
  }

  /** Writes what has changed. Obsolete snapshots are removed only when all may be updated. */
  async save({ complete, isSkipped }: Ending): Promise<Saved> {
    const unused = complete ? this.#keyed.unusedKeys().filter(key => !isSkipped?.(key)) : [];
    const [removed, obsolete] = this.#options.update === 'all' ? [unused, []] : [[], unused];
    const keyed = await this.#keyed.save(this.#options.header, removed);
    return { written: keyed + this.#files.save() + this.#inline.save(), removed, obsolete };
  }
}

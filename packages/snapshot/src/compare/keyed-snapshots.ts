import { readIfPresent, removeFile, replaceFile } from '../disk/files';
import { type Entries, formatEntries, parseEntries } from '../disk/snap-file';
import { toStored, withLineEndsOf } from '../print/text';
import { type Comparison, decideOnStored, type Rules, type SnapshotUse } from './comparison';

/** A key that a test has taken. */
interface Claim {
  readonly test: unknown;
  compared: boolean;
  /** What is to be stored under it. */
  update?: string;
}

/** The snapshots in one `.snap` file. */
export class KeyedSnapshots {
  readonly #text: string | undefined;
  #entries: Entries | undefined;
  readonly #claims = new Map<string, Claim>();
  /** For each name, a number up to which all keys are taken. */
  readonly #counts = new Map<string, number>();

  constructor(
    private readonly path: string,
    private readonly rules: Rules,
  ) {
    this.#text = readIfPresent(path);
  }

  get #stored(): Entries {
    this.#entries ??= this.#text === undefined ? new Map() : parseEntries(this.path, this.#text);
    return this.#entries;
  }

  nextKey(test: unknown, name: string): string {
    let count = (this.#counts.get(name) ?? 0) + 1;
    while (this.#claims.has(`${name} ${count}`)) count++;
    this.#counts.set(name, count);
    this.#claims.set(`${name} ${count}`, { test, compared: false });
    return `${name} ${count}`;
  }

  compare(key: string, use: SnapshotUse): Comparison {
    const claim: Claim = { test: use.test, compared: true };
    this.#claims.set(key, claim);
    const decision = decideOnStored(use, this.#stored.get(key), this.rules);
    if (decision.write) claim.update = toStored(use.text);
    return decision;
  }

  forget(test: unknown): void {
    for (const [key, claim] of this.#claims) if (claim.test === test) this.#claims.delete(key);
    this.#counts.clear();
  }

  unusedKeys(): string[] {
    return [...this.#stored.keys()].filter(key => !this.#claims.get(key)?.compared);
  }

  /** Gives the number of snapshots written. */
  async save(header: string, removed: readonly string[]): Promise<number> {
    const updates = [...this.#claims].flatMap(([key, { update }]) =>
      update === undefined ? [] : [[key, update] as const],
    );
    if (updates.length + removed.length === 0) return 0;

    // Read again, since the same test file may also have run as part of another project.
    const present = readIfPresent(this.path);
    const entries = new Map([...parseEntries(this.path, present), ...updates]);
    for (const key of removed) entries.delete(key);
    if (entries.size === 0) removeFile(this.path);
    else replaceFile(this.path, withLineEndsOf(present, await formatEntries(header, entries)));
    return updates.length;
  }
}

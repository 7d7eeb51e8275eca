import { stripSnapshotIndentation } from '@vitest/snapshot';
import { readSourceExactly, replaceFile } from '../disk/files';
import { firstProjectFrame } from '../inline/call-site';
import { type InlineUpdate, rewriteSource } from '../inline/rewrite';
import { type Comparison, decideOnStored, type Rules, type SnapshotUse } from './comparison';

/** One test's use of a snapshot that is written in its source. */
export interface InlineUse extends SnapshotUse {
  /** The snapshot as the matcher was given it. */
  readonly snapshot: string | undefined;
  /** Has the stack of the matcher's call. */
  readonly site: { readonly stack?: string | undefined };
  /** The matcher's name, if it is known. */
  readonly method?: string | undefined;
  /** Which argument the snapshot is, from 0. By default, the last. */
  readonly argument?: number | undefined;
}

interface Visit extends InlineUpdate {
  readonly test: unknown;
  readonly write: boolean;
}

/** The inline snapshots that one test file reaches, in whichever files they are written. */
export class InlineSnapshots {
  /** By place. Kept only where it could lead to a write. */
  readonly #visits = new Map<string, Visit[]>();

  constructor(
    private readonly testFile: string,
    private readonly rules: Rules,
  ) {}

  compare(use: InlineUse): Comparison {
    const previous = use.snapshot && stripSnapshotIndentation(use.snapshot);
    const decision = decideOnStored(use, previous, this.rules);
    if (decision.write || (decision.pass && this.rules.update === 'all')) {
      this.#visit(use, previous, decision.write);
    }
    return decision;
  }

  #visit(use: InlineUse, previous: string | undefined, write: boolean): void {
    const { test, text, method, argument } = use;
    const place = firstProjectFrame(use.site.stack ?? '', this.testFile);
    if (!place) {
      if (!write) return;
      throw new Error(
        'The inline snapshot cannot be written, because the stack does not show where the matcher was called. Keep this snapshot in a file.',
      );
    }
    const id = `${place.file}:${place.line}:${place.column}`;
    const visits = this.#visits.get(id) ?? [];
    const other = visits.find(visit => visit.text !== text && (write || visit.write));
    if (other) {
      const message =
        'This inline snapshot is reached with different values, and can hold only one. Keep these snapshots in a file.';
      throw Object.assign(new Error(message), { actual: text, expected: other.text });
    }
    this.#visits.set(id, [...visits, { test, text, method, argument, place, previous, write }]);
  }

  forget(test: unknown): void {
    for (const [id, visits] of this.#visits) {
      this.#visits.set(
        id,
        visits.filter(visit => visit.test !== test),
      );
    }
  }

  /** Gives the number of snapshots written. */
  save(): number {
    const updates = [...this.#visits.values()].flatMap(all => all.find(each => each.write) ?? []);
    for (const file of new Set(updates.map(({ place }) => place.file))) {
      const own = updates.filter(({ place }) => place.file === file);
      replaceFile(file, rewriteSource(file, readSourceExactly(file), own));
    }
    return updates.length;
  }
}

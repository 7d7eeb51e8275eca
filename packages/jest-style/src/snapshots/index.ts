import { current } from '@gunner/core';
import type { TestFile } from '../file/test-file';
import { FileSnapshots } from './file-snapshots';
import { matchersFor, type SnapshotMatcher } from './matchers';
import { type SnapshotState, snapshotStateFor } from './snapshot-state';

export type { SnapshotCall } from './matchers';

/** The snapshot part of one test file's `expect`. */
export interface Snapshots {
  readonly matchers: Readonly<Record<string, SnapshotMatcher>>;
  addSerializer(serializer: unknown): void;
  /** What a matcher from `expect.extend` has as `this.snapshotState`. */
  readonly state: SnapshotState;
}

/** Must be called while the file is being loaded. Its snapshots are saved when it ends. */
export async function createSnapshots(file: TestFile): Promise<Snapshots> {
  const snapshots = new FileSnapshots(file);
  const running = current();
  running?.onFileEnd(({ ok, whole }) => snapshots.save(ok && whole, running.context.log));

  // The first in the list is tried first, so it is added last.
  for (const path of (file.settings.snapshotSerializers ?? []).toReversed()) {
    const module = await file.modules.import(path);
    snapshots.addSerializer('test' in module ? { ...module } : module.default, path);
  }
  return {
    matchers: matchersFor(snapshots),
    addSerializer: serializer => snapshots.addSerializer(serializer),
    state: snapshotStateFor(file, snapshots),
  };
}

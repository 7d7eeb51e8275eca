import { current, type SnapshotMatcher } from '@gunner/core';
import { type Comparison, mismatchOf } from '../compare/comparison';
import { FileSnapshots } from './file-snapshots';
import { keyName } from './keys';
import { printSnapshot } from './print';

const verdictOn = (comparison: Comparison, key?: string) =>
  comparison.pass ? undefined : mismatchOf(comparison, key);

/** `matchesSnapshot` and `matchesInlineSnapshot`, to be given to core's `provideSnapshots`. */
export const snapshotMatcher: SnapshotMatcher = ({ inline, argument, site }) => {
  const method = inline ? 'matchesInlineSnapshot' : 'matchesSnapshot';
  const running = current();
  if (!running?.test || !running.absoluteFile || running.scope.ended) {
    throw new Error(`${method} needs a running test in a file. Call it in a test, and await it.`);
  }

  const { id } = running.test;
  const snapshots = FileSnapshots.of(running.absoluteFile, running);
  const { store } = snapshots;
  snapshots.noteAttempt(id, running.attempt);
  const use = (value: unknown) => ({
    test: id,
    text: printSnapshot(value),
    readOnly: running.failing,
  });

  if (inline) {
    const call = { snapshot: argument, site, method, argument: 0 };
    return value => verdictOn(store.compareInline({ ...use(value), ...call }));
  }
  const name = keyName(running.test, running.occurrence, argument);
  if (!snapshots.claim(id, name)) {
    throw new Error(`Two tests would share the snapshot ${JSON.stringify(name)}. Rename one.`);
  }
  // Taken now, so that the order in which promises settle does not matter.
  const key = store.nextKey(id, name);
  return value => verdictOn(store.compare(key, use(value)), key);
};

/** Has the running file's snapshots checked for obsolete ones at its end, even if it uses none. */
export function watchSnapshotFile(): void {
  const running = current();
  if (running?.absoluteFile) FileSnapshots.of(running.absoluteFile, running);
}

import type { TestFile } from '../file/test-file';
import type { FileSnapshots } from './file-snapshots';

/** What the functions of jest-snapshot ask to have compared. */
interface Request {
  readonly testName: string;
  readonly received: unknown;
  readonly key?: string;
  readonly isInline?: boolean;
  readonly inlineSnapshot?: string;
  /** Has the stack of the user's call. */
  readonly error?: Error;
}

/**
 * The part of Jest's `snapshotState` that other people's matchers use: those built on the functions
 * of jest-snapshot, and jest-image-snapshot, which keeps its own files and counts.
 */
export function snapshotStateFor(file: TestFile, snapshots: FileSnapshots) {
  return {
    _updateSnapshot: snapshots.update,
    _counters: new Map<string, number>(),
    added: 0,
    matched: 0,
    unmatched: 0,
    updated: 0,
    expand: false,

    match({ testName, received, key: given, isInline, inlineSnapshot, error }: Request) {
      const test = file.currentTest();
      const numbered = snapshots.nextKey(test, testName);
      const key = given ?? numbered;
      const site = error ?? new Error();
      const outcome = isInline
        ? snapshots.compareInline(test, received, { snapshot: inlineSnapshot, site })
        : snapshots.compare(test, key, received);
      return { ...outcome, key, count: Number(numbered.split(' ').at(-1)) };
    },

    /** Takes the key of a snapshot whose property matchers did not fit. */
    fail: (testName: string): string => snapshots.nextKey(file.currentTest(), testName),
  };
}

export type SnapshotState = ReturnType<typeof snapshotStateFor>;

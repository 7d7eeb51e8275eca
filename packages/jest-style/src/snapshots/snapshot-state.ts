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

/** Drops the frames of this code and of the user's matcher, up to those of the `expect` that called it. */
function beyondMatcher(stack: string): string {
  const frames = stack.split('\n').slice(1);
  const isOurs = (frame: string): boolean => frame.includes(__filename);
  const matcher = frames.findIndex(frame => !isOurs(frame));
  const caller = frames.findIndex((frame, index) => index > matcher && isOurs(frame));
  return caller < 0 ? '' : frames.slice(caller).join('\n');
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
      const site = error ?? { stack: beyondMatcher(new Error().stack ?? '') };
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

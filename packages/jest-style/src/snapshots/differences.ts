import type { Runner } from '../file/differences';

const JEST_GUIDE = 'https://jestjs.io/docs/snapshot-testing';

/** How the runners and their versions differ in their snapshots. */
export function differencesOf({ name, major }: Runner) {
  const jest = name === 'jest';
  const vitest = !jest;
  return {
    /** The first line of a `.snap` file. Jest 30 refuses that of Jest 29. */
    snapshotHeader: jest
      ? `// Jest Snapshot v1, ${major < 30 ? 'https://goo.gl/fbAQLP' : JEST_GUIDE}`
      : '// Vitest Snapshot v1, https://vitest.dev/guide/snapshot.html',
    /** The defaults of `snapshotFormat`. */
    snapshotFormat: {
      escapeString: jest && major < 29,
      printBasicPrototype: jest && major < 29,
      printShadowRoot: vitest && major >= 4,
    },
    /** What stands between a test's name and the hint in a snapshot's key. */
    hintSeparator: jest ? ': ' : ' > ',
    /** A line break in a test's name is written as `\n` or `\r` in the key. */
    escapesKeys: jest && major >= 30,
    /** White space at the start and end of a snapshot is ignored. */
    trimsSnapshots: vitest,
    /** What the snapshot of a thrown error holds. */
    errorSnapshot: vitest ? 'error' : major < 30 ? 'message' : 'message and causes',
    /** An ArrayBuffer and a DataView are printed with their bytes. */
    printsBufferBytes: jest ? major >= 30 : major >= 2,
    /** An empty string among a React element's children is printed as an empty line. */
    printsEmptyChildren: jest ? major < 30 : major < 2,
    /** A snapshot in a `.snap` file can be taken outside a test, as in `afterAll`. */
    snapshotsOutsideTests: jest,
    /** A snapshot that differs fails the test, which goes on. Otherwise the matcher throws. */
    goesOnAfterMismatch: jest,
    /** An obsolete snapshot fails its file when none may be written, as under CI. */
    obsoleteSnapshotsFail: vitest && major >= 4,
    /** There is `toMatchFileSnapshot`. */
    fileSnapshots: vitest,
  } as const;
}

export type SnapshotDifferences = ReturnType<typeof differencesOf>;

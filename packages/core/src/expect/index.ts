export { expect } from './expect';
export { expectMany } from './expect-many';
export {
  provideSnapshots,
  type SnapshotCall,
  type SnapshotMatcher,
  type SnapshotMismatch,
} from './snapshot-matchers';
export type {
  CustomMatcher,
  ErrorPattern,
  Expect,
  Expectation,
  MatcherResult,
  Matchers,
  Pattern,
} from './types';

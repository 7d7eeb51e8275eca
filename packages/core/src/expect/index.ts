export { expect } from './expect';
export { expectMany } from './expect-many';
export type {
  CustomMatcher,
  ErrorPattern,
  Expect,
  Expectation,
  MatcherResult,
  Matchers,
} from './types';

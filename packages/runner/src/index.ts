import { provideSnapshots } from '@gunner/core';

/** What a chained `before` gives. Declaration files need a name for it. */
export type { Gunner as ChainedGunner } from '@gunner/core';
export {
  type CustomMatcher,
  type EndState,
  type Expect,
  type Expectation,
  expect,
  expectMany,
  type GroupOptions,
  type GunnerState,
  type HookContext,
  type Matchers,
  type Pattern,
  type Reporter,
  type RunOptions,
  type RunResults,
  type TestContext,
  type TestFunction,
  type TestOptions,
  type TestResult,
} from '@gunner/core';
export { Gunner, Gunner as default } from './gunner';
export { type Config, defineConfig, type RunHook } from './settings/config';

provideSnapshots(() => require('@gunner/snapshot').snapshotMatcher);

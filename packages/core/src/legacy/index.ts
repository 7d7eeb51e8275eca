export { expect, expectMany } from '@gunner/core';
export { Gunner, Gunner as default, type LegacyHook, type LegacyTest } from './gunner';
export type { LegacyEndState, LegacyResult, LegacyState } from './state';

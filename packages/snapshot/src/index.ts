export {
  type Comparison,
  type Mismatch,
  mismatchOf,
  type SnapshotUse,
  type UpdateMode,
  usualUpdateMode,
} from './compare/comparison';
export type { InlineUse } from './compare/inline-snapshots';
export {
  type Ending,
  type Saved,
  SnapshotStore,
  type StoreOptions,
} from './compare/snapshot-store';
export { describeSaved } from './compare/summary';
export { snapshotMatcher, watchSnapshotFile } from './gunner/matcher';
export { isSerializer, type PrintOptions, printValue, type Serializer } from './print/print-value';

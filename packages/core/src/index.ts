export type {
  Assertion,
  EngineContext,
  HookContext,
  TestBody,
  TestContext,
} from './define/context';
export type { HookBody, HookOptions } from './define/hook';
export { Suite, type SuiteOptions } from './define/suite';
export type { EngineTestOptions, InterruptCause, TestDefinition, TestOptions } from './define/test';
export { callerFile } from './errors/stack';
export {
  EVENT_FORMAT_VERSION,
  type EventMap,
  type EventName,
  type Listener,
  type RunEvents,
  type StoredEvent,
  type WildcardListener,
} from './events/event-map';
export type * from './events/payloads';
export * from './expect';
export { type GroupOptions, Gunner, type RunResults, type TestFunction } from './gunner/gunner';
export type { EndState, GunnerState, Stored } from './gunner/state-types';
export type * from './report/reporter';
export { checkReporterOptions, type OptionRule } from './report/reporter-options';
export type {
  EngineOptions,
  Outline,
  RunOptions,
  SuiteRunOptions,
  Supervisor,
} from './run/options';
export type { Relay } from './run/relay';
export type { Run, RunSummary, TaskOptions } from './run/run';
export { runSuite, startRun } from './run/start';
export { nearest } from './values/nearest';

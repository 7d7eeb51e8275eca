export type { FileResult, FileToLoad, Run, RunSummary, TaskOptions } from './api/run';
export type {
  Assertion,
  AttachmentContent,
  EngineContext,
  HookContext,
  TestBody,
  TestContext,
} from './define/context';
export type { HookBody, HookFailureRule, HookOptions } from './define/hook';
export { Suite, type SuiteOptions } from './define/suite';
export type { EngineTestOptions, InterruptCause, TestDefinition, TestOptions } from './define/test';
export type { Scope } from './engine/cleanup-scope';
export type { FileEnd } from './engine/files';
export type { EngineOptions, RunOptions, Supervisor } from './engine/options';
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
export type { GunnerDefaults, GunnerRunOptions } from './gunner/run-options';
export type { EndState, GunnerState, Stored } from './gunner/state-types';
export { isCI } from './host';
export type { Relay, RelaySource } from './relay/relay';
export type * from './report/reporter';
export { checkReporterOptions, type OptionRule } from './report/reporter-options';
export { current, type Running } from './run/running';
export { runSuite, startRun } from './run/start';
export type { SuiteRunOptions } from './select/options';
export type { Outline } from './select/plan';
export { nearest } from './values/nearest';

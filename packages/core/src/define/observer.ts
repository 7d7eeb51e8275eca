import type { SourceLocation } from '../events/payloads';
import type { Suite } from './suite';

/** Where something is being defined. */
export interface Site {
  /** In a file that is run by line, else 0. */
  readonly line: number;
  /** In a run with the option `locations`. */
  readonly location: SourceLocation | undefined;
}

/** Is told of definitions as they are made. It is how suites are collected without knowing of runs. */
export interface DefinitionObserver {
  /** A top-level suite is new or has grown, and no run follows it. */
  unscheduled(suite: Suite): void;
  /** A run has taken on all that a top-level suite holds now. */
  scheduled(suite: Suite): void;
  /** The place in the loading file that is being executed, if anybody wants to know. */
  site(): Site | undefined;
}

/** `collect/collector.ts` sets the real one. */
export let observer: DefinitionObserver = {
  unscheduled() {},
  scheduled() {},
  site: () => undefined,
};

export function observeDefinitions(by: DefinitionObserver): void {
  observer = by;
}

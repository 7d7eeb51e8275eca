import type { SourceLocation } from '../events/payloads';
import type { Suite } from './suite';

/** Is told of definitions as they are made. It is how suites are collected without knowing of runs. */
export interface DefinitionObserver {
  /** A top-level suite is new or has grown, and no run follows it. */
  unscheduled(suite: Suite): void;
  /** A run has taken on all that a top-level suite holds now. */
  scheduled(suite: Suite): void;
  /** The line of the loading file that is being executed, or 0 when nobody wants to know. */
  line(): number;
  /** The place in the loading file that is being executed, if anybody wants to know. */
  location(): SourceLocation | undefined;
}

/** `collect/collector.ts` sets the real one. */
export let observer: DefinitionObserver = {
  unscheduled() {},
  scheduled() {},
  line: () => 0,
  location: () => undefined,
};

export function observeDefinitions(by: DefinitionObserver): void {
  observer = by;
}

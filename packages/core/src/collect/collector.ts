import type { Run } from '../api/run';
import { observeDefinitions, type Site } from '../define/observer';
import type { Suite } from '../define/suite';
import type { EngineOptions } from '../engine/options';
import { host } from '../host';
import { cancelExitCheck, checkAtExit } from './unrun';

/**
 * A run that is loading files, as the suites in those files see it. They may come from another
 * copy of core, so this and the internal members of `Suite` are a protocol: change either, and
 * the number in `KEY` changes too.
 */
export interface Collector {
  /** Whether its run watches the process, and so answers for code that no run started. */
  readonly standalone: boolean;
  /** Whether the code that is running now was started by its run. */
  owns(): boolean;
  /** Offers a top-level suite that is new or has grown. Returns whether the collector took it. */
  offer(suite: Suite): boolean;
  /** Takes a suite back, for a run of its own. */
  withdraw(suite: Suite): void;
  /** A part of the collecting run, to stand in for one that a file starts. Not for a test's. */
  join(options: EngineOptions): Run | undefined;
  /** The place in the loading file that is being executed, if its run wants to know. */
  site(): Site | undefined;
}

const KEY = Symbol.for('gunner.collector.2');

const shared: { [KEY]?: readonly Collector[] } = host.shared;

/** The one for the code that is running now. Runs can overlap, and one can be inside another. */
export function activeCollector(): Collector | undefined {
  const all = shared[KEY];
  if (!all || all.length === 1) return all?.[0];
  return all.findLast(one => one.owns()) ?? all.findLast(one => one.standalone) ?? all.at(-1);
}

observeDefinitions({
  unscheduled(suite) {
    if (!activeCollector()?.offer(suite) && suite.root.mustRun) checkAtExit(suite);
  },
  scheduled: cancelExitCheck,
  site: () => activeCollector()?.site(),
});

/** A run has taken the suite, so no collector is to start it. */
export function withdraw(suite: Suite): void {
  for (const collector of shared[KEY] ?? []) collector.withdraw(suite);
}

function setCollectors(all: readonly Collector[]): void {
  if (all.length === 0) Reflect.deleteProperty(shared, KEY);
  else Object.defineProperty(shared, KEY, { value: all, configurable: true });
}

/** Returns the function that takes it out again. */
export function addCollector(collector: Collector): () => void {
  setCollectors([...(shared[KEY] ?? []), collector]);
  return () => setCollectors((shared[KEY] ?? []).filter(other => other !== collector));
}

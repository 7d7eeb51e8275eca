import type { ExpectationScope } from '../engine/scope';
import { host } from '../host';
import type { EngineOptions } from '../run/options';
import type { Run } from '../run/run';
import type { Suite } from './suite';

/**
 * A run that is loading files, as the suites in those files see it. They may come from another
 * copy of core, so this and the internal members of `Suite` are a protocol: change either, and
 * the number in `KEY` changes too.
 */
export interface Collector {
  /** Offers a top-level suite that is new or has grown. Returns whether the collector took it. */
  offer(suite: Suite): boolean;
  /** Takes a suite back, for a run of its own. */
  withdraw(suite: Suite): void;
  /** A part of the collecting run, to stand in for one that a file starts. Not for a test's. */
  join(options: EngineOptions): Run | undefined;
  /** The line of the loading file that is being executed, or 0 when nobody wants to know. */
  line(): number;
  scope(): ExpectationScope | undefined;
}

const KEY = Symbol.for('gunner.collector.1');

export function activeCollector(): Collector | undefined {
  const shared: { [KEY]?: Collector } = host.shared;
  return shared[KEY];
}

export function setCollector(collector: Collector | undefined): void {
  if (!collector) Reflect.deleteProperty(host.shared, KEY);
  else Object.defineProperty(host.shared, KEY, { value: collector, configurable: true });
}

import { activeCollector } from '../define/collector';
import { checkOptions } from '../define/option-checks';
import type { Suite } from '../define/suite';
import type { Listeners } from '../events/listeners';
import { checkSuite } from './arguments';
import { type EngineOptions, RUN_OPTION_RULES } from './options';
import { OwnRun } from './own-run';
import type { Run, RunSummary } from './run';

function start(options: EngineOptions, listeners?: Listeners): Run {
  checkOptions('the run', options, RUN_OPTION_RULES);
  const joined = options.standalone === false ? undefined : activeCollector()?.join(options);
  return joined ?? new OwnRun(options, listeners);
}

/** Starts a run to give suites, files and events to. It stays open until its `end` is called. */
export function startRun(options: EngineOptions = {}): Run {
  return start(options);
}

/** Runs one suite as a whole run. Resolves whether or not tests fail. */
export async function runSuite(suite: Suite, options: EngineOptions = {}): Promise<RunSummary> {
  checkSuite(suite);
  const run = start(options, suite.root.listeners);
  void run.suite(suite);
  return run.end();
}

import { checkSuite } from '../api/arguments';
import type { Run, RunSummary } from '../api/run';
import { activeCollector } from '../collect/collector';
import { markRefused } from '../collect/unrun';
import { checkOptions } from '../define/option-checks';
import type { Suite } from '../define/suite';
import { type EngineOptions, RUN_OPTION_RULES } from '../engine/options';
import type { Listeners } from '../events/listeners';
import { OwnRun } from './own-run';
import { WRONG_OPTION } from './process-guard';

/** Throws what was wrong with the options of a run, marked so that no running test is blamed for it. */
export function refuseOptions(thrown: unknown, suite?: Suite): never {
  if (suite) markRefused(suite);
  throw Object.assign(Object(thrown), { code: WRONG_OPTION });
}

function checkRunOptions(options: EngineOptions, suite?: Suite): void {
  try {
    checkOptions('the run', options, RUN_OPTION_RULES);
  } catch (thrown) {
    refuseOptions(thrown, suite);
  }
}

function start(options: EngineOptions, listeners?: Listeners): Run {
  const joined = options.standalone === false ? undefined : activeCollector()?.join(options);
  return joined ?? new OwnRun(options, listeners);
}

/** Starts a run to give suites, files and events to. It stays open until its `end` is called. */
export function startRun(options: EngineOptions = {}): Run {
  checkRunOptions(options);
  return start(options);
}

/** Runs one suite as a whole run. Resolves whether or not tests fail. */
export async function runSuite(suite: Suite, options: EngineOptions = {}): Promise<RunSummary> {
  checkSuite(suite);
  checkRunOptions(options, suite);
  const run = start(options, suite.root.listeners);
  void run.suite(suite);
  return run.end();
}

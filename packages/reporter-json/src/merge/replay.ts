import {
  type EngineOptions,
  type Reporter,
  type RunOptions,
  type RunSummary,
  startRun,
} from '@gunner/core';
import { LogReplay } from './log-replay';
import { openLogs } from './log-set';
import type { OpenLog } from './open-log';

/** The options of a run. Those that choose or limit tests have no effect on a replay. */
export interface ReplayOptions extends RunOptions {
  /** The reporter to use when `reporter` is not given and `log` is not false. */
  defaultReporter?: Reporter | undefined;
  /** Further reasons to fail the merged run, such as a coverage threshold. */
  errors?: readonly string[] | undefined;
}

// Taken at import, before a test can fake it.
const { parse: parseTime } = Date;

function pathsOf(logs: unknown): readonly string[] {
  const paths: unknown[] = Array.isArray(logs) ? logs : [logs];
  if (paths.length > 0 && paths.every(path => typeof path === 'string')) return paths;
  throw new TypeError('replay() needs the path of a log, or an array of at least one.');
}

/** What the merged run takes over from the stored ones. */
function inherited(logs: readonly OpenLog[]): EngineOptions {
  const starts = logs.flatMap(log => log.start ?? []);
  const [first] = starts.toSorted((a, b) => parseTime(a.startTime) - parseTime(b.startTime));
  return {
    startTime: first?.startTime,
    shard: (logs.length === 1 && first?.shard) || undefined,
    seed: starts.every(({ seed }) => seed === first?.seed) ? (first?.seed ?? undefined) : undefined,
    // A whole run has judged its own emptiness. A shard may be empty, but not all of them.
    allowEmpty: starts.every(({ shard }) => shard === null),
  };
}

/**
 * Replays logs that `ndjson()` wrote, as one run, into any reporters. Resolves whether or not it
 * passes: a fault of the logs, such as a missing shard, is one of the summary's `errors`.
 */
export async function replay(
  logs: string | readonly string[],
  options: ReplayOptions = {},
): Promise<RunSummary> {
  const paths = pathsOf(logs);
  if (typeof options !== 'object' || options === null) {
    throw new TypeError('replay() takes an object of options, as in replay(logs, { reporter }).');
  }
  const { errors = [], ...runOptions } = options;
  if (!Array.isArray(errors) || errors.some(message => typeof message !== 'string')) {
    throw new TypeError('The option "errors" of replay() must be an array of messages.');
  }
  const logSet = await openLogs(paths);
  try {
    const run = startRun({ ...inherited(logSet.logs), ...runOptions, capture: false });
    for (const fault of logSet.faults) run.error(fault);

    const sources = new Map<string, string>();
    let duration = 0;
    for (const log of logSet.logs) {
      if (run.signal.aborted) break;
      const own = await new LogReplay(log, run, sources).play();
      // Shards run side by side, and whole runs one after another.
      duration = log.start?.shard ? Math.max(duration, own) : duration + own;
    }
    for (const message of errors) run.error(message);
    return await run.end({ duration });
  } finally {
    await Promise.all(logSet.logs.map(log => log.close()));
  }
}

import type { Shard } from '@gunner/core';
import { UsageError } from '../settings/usage-error';
import type { TestFile } from './discover';

interface Position {
  readonly index: number;
  readonly total: number;
}

/**
 * The variables of each system, and its first index. `mark` tells Heroku from GitLab, which uses the
 * same names. Kubernetes gives a pod its index but not the number of pods, so that variable is ours.
 */
const SCHEDULERS = [
  { index: 'CI_NODE_INDEX', total: 'CI_NODE_TOTAL', first: 0, mark: 'HEROKU_TEST_RUN_ID' },
  { index: 'CI_NODE_INDEX', total: 'CI_NODE_TOTAL', first: 1 },
  { index: 'CIRCLE_NODE_INDEX', total: 'CIRCLE_NODE_TOTAL', first: 0 },
  { index: 'BUILDKITE_PARALLEL_JOB', total: 'BUILDKITE_PARALLEL_JOB_COUNT', first: 0 },
  { index: 'JOB_COMPLETION_INDEX', total: 'GUNNER_SHARD_TOTAL', first: 0 },
  // Last, since Azure sets these in every job, also in one that is split in another way.
  { index: 'SYSTEM_JOBPOSITIONINPHASE', total: 'SYSTEM_TOTALJOBSINPHASE', first: 1 },
];

function askScheduler(givenTotal: string | undefined): Position {
  const { env } = process;
  const scheduler = SCHEDULERS.find(({ index, mark = index }) => env[index] && env[mark]);
  // In a job that is not parallel, GitLab sets the total alone.
  if (!scheduler && env.CI_NODE_TOTAL === '1') return { index: 1, total: 1 };
  if (!scheduler) {
    const names = [...new Set(SCHEDULERS.map(({ index }) => index))].join(', ');
    throw new UsageError(`--shard auto found none of ${names}. Give the shard, as in --shard 2/5.`);
  }
  const totalText = givenTotal ?? env[scheduler.total];
  if (!totalText) {
    throw new UsageError(
      `--shard auto found ${scheduler.index}, but not how many shards there are. Set ${scheduler.total}, or write --shard auto/5.`,
    );
  }
  const index = Number(env[scheduler.index]) - scheduler.first + 1;
  const total = Number(totalText);
  if (Number.isInteger(index) && Number.isInteger(total) && index >= 1 && index <= total)
    return { index, total };
  throw new UsageError(
    `--shard auto cannot use ${scheduler.index}=${env[scheduler.index]} (counted from ${scheduler.first}) with a total of ${totalText}.`,
  );
}

/** Milliseconds for each file, from the top-level suites of earlier runs. */
async function readTimings(logs: readonly string[]): Promise<Map<string, number>> {
  const { readLog }: typeof import('@gunner/reporter-json') = require('@gunner/reporter-json');
  const times = new Map<string, number>();
  for (const log of logs) {
    try {
      for await (const event of readLog(log)) {
        if (event.type !== 'suite:end' || event.suite.parent !== null || !event.suite.file)
          continue;
        times.set(event.suite.file, (times.get(event.suite.file) ?? 0) + event.duration);
      }
    } catch (thrown) {
      throw new UsageError(
        `--timings cannot use ${log}: ${thrown instanceof Error ? thrown.message : thrown}`,
      );
    }
  }
  return times;
}

/** Gives each file, longest first, to the shard with the least to do. Without times, shards take turns. */
function assignShards(
  files: readonly TestFile[],
  total: number,
  times: ReadonlyMap<string, number>,
): Map<string, number> {
  const known = files.flatMap(({ file }) => times.get(file) ?? []);
  const usual = known.reduce((sum, time) => sum + time, 0) / (known.length || 1);
  // Costs are whole numbers, so that every machine gets the same sums, and each is at least 1.
  const cost = (file: string): number => Math.round(times.get(file) ?? usual) + 1;
  const loads = Array.from({ length: Math.min(total, files.length) }, () => 0);
  const owners = new Map<string, number>();
  for (const { file } of files.toSorted((a, b) => cost(b.file) - cost(a.file))) {
    const least = Math.min(...loads);
    const owner = loads.indexOf(least);
    loads[owner] = least + cost(file);
    owners.set(file, owner + 1);
  }
  return owners;
}

/** Takes this machine's part of the files. */
export async function takeShard(
  files: readonly TestFile[],
  setting: string,
  timings: readonly string[],
): Promise<{ files: TestFile[]; shard: Shard }> {
  const [which, of] = setting.split('/');
  const { index, total } =
    which === 'auto' ? askScheduler(of) : { index: Number(which), total: Number(of) };
  const owners = assignShards(
    files,
    total,
    timings.length > 0 ? await readTimings(timings) : new Map(),
  );
  const { createHash } = process.getBuiltinModule('node:crypto');
  const assigned = files.map(({ file }) => [file, owners.get(file)]);
  const split = createHash('sha256')
    .update(JSON.stringify([total, assigned]))
    .digest('hex')
    .slice(0, 16);
  return {
    files: files.filter(({ file }) => owners.get(file) === index),
    shard: { index, total, split },
  };
}

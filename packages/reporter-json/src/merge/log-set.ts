import type { Shard } from '@gunner/core';
import { LogError } from '../read/log-error';
import { nameOf, type OpenLog, openLog } from './open-log';

/** How many missing shards a message lists. */
const LISTED = 100;

/** The logs to replay, in order, and what is wrong with them as a set. */
export interface LogSet {
  readonly logs: readonly OpenLog[];
  readonly faults: readonly unknown[];
}

function splitOf(shard: Shard | null | undefined): string {
  return shard ? `${shard.total} ${shard.split}` : '';
}

function missingShards(logs: readonly OpenLog[]): LogError | undefined {
  const total = logs[0]?.start?.shard?.total ?? 0;
  const present = new Set(logs.map(log => log.start?.shard?.index));
  const count = total - present.size;
  if (count <= 0) return undefined;
  const missing: string[] = [];
  for (let index = 1; index <= total && missing.length < LISTED; index++) {
    if (!present.has(index)) missing.push(`${index}/${total}`);
  }
  const list = missing.join(', ') + (count > LISTED ? ` and ${count - LISTED} more` : '');
  const subject = count === 1 ? `Shard ${list} is` : `Shards ${list} are`;
  return new LogError(`${subject} missing. Give the log of every shard, failed ones too.`);
}

function splitFault(logs: readonly OpenLog[]): LogError | undefined {
  const started = logs.filter(log => log.start);
  const splits = new Map<string, string[]>();
  for (const log of started) {
    const split = splitOf(log.start?.shard);
    splits.set(split, [...(splits.get(split) ?? []), nameOf(log)]);
  }
  if (splits.size <= 1) return missingShards(started);
  const groups = [...splits].map(
    ([split, names]) => names.join(', ') + (split ? '' : ' (no shard)'),
  );
  return new LogError(
    `The logs are of different splits: ${groups.join('; against ')}. Run every shard on the same files, with the same total and the same timings.`,
  );
}

function repetition(log: OpenLog, earlier: readonly OpenLog[]): LogError | undefined {
  const shard = log.start?.shard;
  if (shard) {
    const first = earlier.find(
      ({ start }) => start?.shard?.index === shard.index && splitOf(start.shard) === splitOf(shard),
    );
    if (!first) return undefined;
    return new LogError(
      `Shard ${shard.index}/${shard.total} is given twice, as ${first.path} and as ${log.path}, which is left out. Give each shard once.`,
    );
  }
  if (!earlier.some(({ path }) => path === log.path)) return undefined;
  return new LogError(`${log.path} is given twice. Give each log once.`);
}

/** Opens the logs and puts shards in the order of their index. Other logs keep their order. */
export async function openLogs(paths: readonly string[]): Promise<LogSet> {
  const logs: OpenLog[] = [];
  const faults: unknown[] = [];
  for (const path of paths) {
    try {
      const log = await openLog(path);
      const repeated = repetition(log, logs);
      if (repeated) {
        faults.push(repeated);
        await log.close();
      } else logs.push(log);
    } catch (thrown) {
      faults.push(thrown);
    }
  }
  logs.sort((a, b) => (a.start?.shard?.index ?? 0) - (b.start?.shard?.index ?? 0));
  const fault = splitFault(logs);
  return { logs, faults: fault ? [...faults, fault] : faults };
}

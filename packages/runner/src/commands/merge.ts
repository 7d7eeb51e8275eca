import { existsSync, readdirSync, statSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { readPattern } from '../files/patterns';
import { chooseReporters } from '../reporters/by-name';
import { type Arguments, flagOf, listOf } from '../settings/table';
import { UsageError } from '../settings/usage-error';
import { showCoverage } from './coverage';
import { readShardCounts } from './shard-counts';

const ACCEPTED = ['files', 'reporter', 'history', 'coverage', 'trace'];

/** A log that is not there stays in the list, for the merge to name it. */
function expandLogs(pattern: string, cwd: string): string[] {
  if (existsSync(pattern) && !statSync(pattern, { bigint: true }).isDirectory()) return [pattern];
  const match = readPattern(pattern, cwd);
  let found: string[] = [];
  if (match.kind === 'folder') {
    const names = readdirSync(match.path, { recursive: true, encoding: 'utf8' });
    found = names.filter(name => name.endsWith('.ndjson')).map(name => join(pattern, name));
  } else if (match.kind === 'glob') {
    const { globSync }: typeof import('tinyglobby') = require('tinyglobby');
    found = globSync(pattern.replaceAll('\\', '/'), { cwd });
  }
  return found.length > 0 ? found.sort() : [pattern];
}

/** Reports the coverage of the shards that the logs are from. Gives the thresholds that were missed. */
async function mergeCoverage(
  logs: readonly string[],
  where: { cwd: string; forPeople: boolean },
): Promise<readonly string[]> {
  const { cwd } = where;
  const { readLog }: typeof import('@gunner/reporter-json') = require('@gunner/reporter-json');
  for await (const event of readLog(logs[0] ?? '')) {
    if (event.type !== 'run:start' || !event.shard) break;
    const folders = new Set(['coverage', ...logs.map(dirname)].map(path => resolve(cwd, path)));
    const { parts, setup } = readShardCounts([...folders], event.shard, cwd);
    return showCoverage(parts, setup, where);
  }
  throw new UsageError(
    `--coverage adds up the coverage of shards, but ${logs[0]} is not the log of one.`,
  );
}

/** `gunner merge <logs>`: stored runs, reported as one. Gives the function that does it. */
export async function prepareMerge(flags: Arguments, cwd: string): Promise<() => unknown> {
  const foreign = Object.keys(flags).find(key => !ACCEPTED.includes(key));
  if (foreign) {
    throw new UsageError(
      `gunner merge runs no tests, so it has no ${flagOf(foreign)}. It takes --reporter, --history, --coverage and --trace.`,
    );
  }
  const logs = listOf(flags.files).flatMap(pattern => expandLogs(pattern, cwd));
  if (logs.length === 0) {
    throw new UsageError(
      'gunner merge needs logs, as in: gunner merge logs/*.ndjson. Write them with --reporter ndjson=<file>.',
    );
  }
  const { reporters, outputs, forPeople } = await chooseReporters(listOf(flags.reporter), cwd, {
    history: listOf(flags.history),
  });
  const overwritten = logs.find(log => outputs.includes(resolve(cwd, log)));
  if (overwritten)
    throw new UsageError(`${overwritten} is a log to merge. Write the report to another file.`);

  const { replay }: typeof import('@gunner/reporter-json') = require('@gunner/reporter-json');
  const errors = flags.coverage ? await mergeCoverage(logs, { cwd, forPeople }) : [];
  return () => replay(logs, { reporter: reporters, trace: flags.trace, exit: true, errors });
}

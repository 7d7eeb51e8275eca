import type { Shard } from '@gunner/core';
import { onlyFailed } from '../cache/recorder';
import type { FileRecord } from '../cache/run-cache';
import type { TestFile } from '../files/discover';
import { takeShard } from '../files/shard';
import { shuffleFiles } from '../files/shuffle';
import type { FoundTests } from '../front-ends/find-tests';
import { countOf } from '../settings/notice';
import { type Arguments, listOf } from '../settings/table';
import { UsageError } from '../settings/usage-error';
import type { Driver } from './driver';

export interface Choice {
  readonly found: FoundTests;
  readonly files: readonly TestFile[];
  readonly shard: Shard | undefined;
  /** What was found and chosen, for the user. */
  readonly summary: string;
  /** Why the run must fail whatever its tests do. */
  readonly problems: readonly string[];
}

function problemsOf(settings: Arguments, found: number, missing: readonly string[]): string[] {
  if (found === 0 && settings.passWithNoTests) return [];
  if (missing.length > 0) {
    return missing.map(
      path =>
        `No test files found at "${path}": there is no such file or folder, and no test file has that in its path.`,
    );
  }
  if (found > 0) return [];
  const where = listOf(settings.files).join(', ') || 'this folder';
  return [
    `No test files found in ${where}. In a folder, Gunner looks for *.test.* and *.spec.* files and those under test/ and tests/. Name others with a glob, or pass --pass-with-no-tests.`,
  ];
}

/** From all test files to those of this run, in their order. */
export async function chooseFiles(
  tests: FoundTests,
  settings: Arguments,
  records: ReadonlyMap<string, FileRecord>,
  { seed, cwd, driver }: { seed: number | undefined; cwd: string; driver: Driver | undefined },
): Promise<Choice> {
  const timings = listOf(settings.timings);
  if (timings.length > 0 && !settings.shard) {
    throw new UsageError('--timings balances shards, so it needs --shard as well.');
  }
  const { files: found, missing, idle } = tests;
  const sentences = [`Found ${countOf(found.length, 'test file')}.`, ...tests.notes];
  if (found.length > 0) for (const glob of idle) sentences.push(`None matches ${glob}.`);
  const split = settings.shard ? await takeShard(found, settings.shard, timings) : undefined;
  let files: readonly TestFile[] = split?.files ?? found;
  if (split) sentences.push(`Shard ${split.shard.index}/${split.shard.total} has ${files.length}.`);

  if (settings.failed) {
    const failed = onlyFailed(files, records);
    sentences.push(
      failed.length > 0
        ? `Running what failed last time in ${failed.length}.`
        : 'No failure is on record, so all of them run.',
    );
    if (failed.length > 0) files = failed;
  }
  if (settings.changed && files.length > 0) {
    const { onlyChanged } = await import('../changed/only-changed');
    const ref = settings.changed === true ? undefined : settings.changed;
    const changed = onlyChanged(files, tests, ref, cwd);
    sentences.push(...changed.sentences);
    files = changed.files;
  }
  if (driver) files = driver.narrow(files, sentences);
  const flag = (settings.shuffle ?? false) === false ? '--shuffle-files' : '--shuffle';
  if (seed !== undefined)
    sentences.push(`Shuffled with seed ${seed}: repeat with ${flag}=${seed}.`);

  return {
    found: tests,
    files: seed === undefined ? files : shuffleFiles(files, seed),
    shard: split?.shard,
    summary: sentences.join(' '),
    problems: problemsOf(settings, found.length, missing),
  };
}

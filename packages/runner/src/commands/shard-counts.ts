import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import type { Shard } from '@gunner/core';
import type { Counts, CoverageSetup } from '@gunner/coverage';
import { portable } from '../files/patterns';
import { messageOf, UsageError } from '../settings/usage-error';

const VERSION = 1;
const NAME = /^coverage-shard-\d+\.json$/;

/** What a shard leaves for the merge. Its paths are relative, since that may run in another folder. */
interface Stored {
  readonly version: number;
  readonly shard: Shard;
  readonly setup: CoverageSetup;
  readonly counts: Counts;
}

function withPaths(stored: Stored, convert: (path: string) => string): Stored {
  const { setup, counts } = stored;
  const scopes = setup.scopes.map(scope => ({ ...scope, root: convert(scope.root) }));
  return {
    ...stored,
    setup: { scopes, testFiles: setup.testFiles.map(convert) },
    counts: Object.fromEntries(Object.entries(counts).map(([file, list]) => [convert(file), list])),
  };
}

/** Gives the name of the file that it wrote. */
export function saveShardCounts(
  counts: Counts,
  setup: CoverageSetup,
  shard: Shard,
  cwd: string,
): string {
  const file = resolve(
    cwd,
    setup.scopes[0]?.directory ?? 'coverage',
    `coverage-shard-${shard.index}.json`,
  );
  const stored = withPaths({ version: VERSION, shard, setup, counts }, path => portable(cwd, path));
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, JSON.stringify(stored));
  return portable(cwd, file);
}

function read(file: string, cwd: string): Stored {
  try {
    const stored: Stored = JSON.parse(readFileSync(file, 'utf8'));
    if (stored.version !== VERSION) throw new Error('it is from another version of Gunner');
    return withPaths(stored, path => resolve(cwd, path));
  } catch (thrown) {
    throw new UsageError(
      `The coverage in ${portable(cwd, file)} cannot be read: ${messageOf(thrown)}`,
    );
  }
}

/** The counts of all the shards of a split, from below `folders`. */
export function readShardCounts(
  folders: readonly string[],
  { total, split }: Shard,
  cwd: string,
): { parts: Counts[]; setup: CoverageSetup } {
  const files = folders
    .filter(folder => existsSync(folder))
    .flatMap(folder =>
      readdirSync(folder, { recursive: folder !== cwd, encoding: 'utf8' })
        .filter(path => NAME.test(basename(path)))
        .map(path => join(folder, path)),
    );
  const all = files.map(file => read(file, cwd)).filter(({ shard }) => shard.split === split);
  const found = Array.from({ length: total }, (_, index) => {
    const stored = all.find(({ shard }) => shard.index === index + 1);
    if (stored) return stored;
    throw new UsageError(
      `There is no coverage of shard ${index + 1}/${total}. Run each shard with --coverage, and put its coverage-shard-${index + 1}.json in coverage/ or beside its log.`,
    );
  });
  return {
    parts: found.map(({ counts }) => counts),
    setup: found[0]?.setup ?? { scopes: [], testFiles: [] },
  };
}

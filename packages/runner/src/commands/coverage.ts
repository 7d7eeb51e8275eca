import { resolve } from 'node:path';
import type { Run, Shard } from '@gunner/core';
import type { Counts, CoverageScope, CoverageSetup } from '@gunner/coverage';
import type { Preload } from '../execute/preload';
import type { FoundTests } from '../front-ends/find-tests';
import type { CoverageConfig } from '../settings/config';
import { notice } from '../settings/notice';
import { listOf, type Settings } from '../settings/table';
import { saveShardCounts } from './shard-counts';

const coverage = (): typeof import('@gunner/coverage') => require('@gunner/coverage');

function scopeOf(config: CoverageConfig, root: string): CoverageScope {
  const { enabled, directory, thresholds, ...lists } = config;
  const given = Object.entries(lists).filter(([, value]) => value !== undefined);
  return {
    root,
    ...Object.fromEntries(given.map(([key, value]) => [key, listOf(value)])),
    ...(directory && { directory }),
    ...(thresholds && { thresholds: listOf(thresholds) }),
  };
}

/** What to measure, if coverage is on. Gunner's own settings win over those of the projects' runners. */
export function coverageSetupOf(
  settings: Settings,
  { projects, files }: FoundTests,
  preloads: readonly Preload[],
  cwd: string,
): CoverageSetup | undefined {
  const config =
    typeof settings.coverage === 'object' ? settings.coverage : { enabled: settings.coverage };
  const isOn = config.enabled ?? projects.some(project => project?.coverage?.enabled);
  if (!isOn || settings.list) return undefined;

  const own = scopeOf(config, cwd);
  const theirs = projects.flatMap(project =>
    project?.coverage ? { ...project.coverage, root: project.root } : [],
  );
  const choosesFiles = own.include ?? own.exclude;
  const inner = theirs
    .filter(({ root }) => root !== cwd && !choosesFiles)
    .map(scope => (own.thresholds ? { ...scope, thresholds: [] } : scope));
  const setup = {
    scopes: [{ ...theirs.find(({ root }) => root === cwd), ...own }, ...inner],
    testFiles: [
      ...files.map(({ file }) => resolve(cwd, file)),
      ...preloads.flatMap(({ path }) => path ?? []),
    ],
  };
  coverage().checkSettings(setup);
  return setup;
}

/** Prints the table, writes the reports, and gives the thresholds that were missed. */
export async function showCoverage(
  parts: readonly Counts[],
  setup: CoverageSetup,
  { cwd, forPeople }: { cwd: string; forPeople: boolean },
): Promise<readonly string[]> {
  const { addCounts, reportCoverage } = coverage();
  const { columns } = forPeople ? process.stdout : process.stderr;
  const { text, failures } = await reportCoverage(addCounts(parts), setup, { cwd, columns });
  if (text !== '') notice(`\n${text.trimEnd()}`, forPeople);
  return failures;
}

/** Ends a run's coverage. A shard has seen only a part of the tests, so its thresholds wait for the merge. */
export async function finishCoverage(
  run: Run,
  parts: readonly Counts[],
  setup: CoverageSetup,
  where: { cwd: string; forPeople: boolean; shard: Shard | undefined },
): Promise<void> {
  const { cwd, shard } = where;
  if (run.signal.aborted) return;
  if (shard) {
    const file = saveShardCounts(coverage().addCounts(parts), setup, shard, cwd);
    notice(
      `Wrote ${file}. For the report and its thresholds, run gunner merge --coverage with those of all shards.`,
    );
    return;
  }
  for (const failure of await showCoverage(parts, setup, where)) run.error(failure);
}

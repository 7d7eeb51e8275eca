import { isCI } from '@gunner/core';
import type { CommandOptions, Project } from '@gunner/front-end';
import { readCache } from '../cache/run-cache';
import type { ProjectSetup, Setup } from '../execute/batch';
import { findPreloads } from '../execute/preload';
import { refuseOverwriting } from '../execute/report-files';
import { type FoundTests, findTests, type Owner } from '../front-ends/find-tests';
import { inspectionOf } from '../inspector/inspector';
import { rerunHint } from '../rerun/rerun-hint';
import { grepPattern } from '../settings/grep';
import { seedOf, withSeed } from '../settings/seed';
import { listOf, type Settings } from '../settings/table';
import type { TestOptions } from '../workers/protocol';
import { planBatches } from './batches';
import { chooseFiles } from './choose-files';
import { coverageSetupOf } from './coverage';
import type { Driver } from './driver';
import { execute } from './execute';
import { reportersOf } from './run-reporters';

function testOptionsOf(settings: Settings): TestOptions {
  const { timeout, retries, bail, grep, allowOnly, concurrency, failOnLeaks } = settings;
  const tags = listOf(settings.tag);
  return {
    ...{ timeout, retries, bail, allowOnly, concurrency, failOnLeaks },
    grep: typeof grep === 'string' ? grepPattern(grep) : grep,
    tags: tags.length > 0 ? tags : undefined,
    seed: seedOf(settings.shuffle),
  };
}

export function commandOptionsOf({
  timeout,
  retries,
  concurrency,
  grep,
  update = false,
}: Settings): CommandOptions {
  return { timeout, retries, concurrency, update, grep: grep !== undefined, ci: isCI() };
}

/** The settings for a whole run that its projects agree on, under the user's own. */
function withProjects(settings: Settings, projects: readonly (Project | undefined)[]): Settings {
  const agreed = <Key extends 'bail' | 'passWithNoTests' | 'allowOnly'>(key: Key): Project[Key] =>
    projects.every(project => project?.[key] === projects[0]?.[key])
      ? projects[0]?.[key]
      : undefined;
  return {
    ...settings,
    bail: settings.bail ?? agreed('bail'),
    passWithNoTests: settings.passWithNoTests ?? agreed('passWithNoTests'),
    allowOnly: settings.allowOnly ?? agreed('allowOnly'),
  };
}

function setupOf({ project, configuration }: Owner, api: string | undefined): ProjectSetup {
  return {
    api: api ?? configuration.frontEnd.name,
    root: project.root,
    cwd: configuration.package.root,
    // Read when it is sent, since a global set-up may have added to it by then.
    get settings() {
      return project.settings;
    },
  };
}

/** Reads the runners' configurations, and finds the test files. */
export function findTestsFor(given: Settings, cwd: string): Promise<FoundTests> {
  if (given.update) process.env.GUNNER_UPDATE = '1';
  return findTests(given, commandOptionsOf(given), cwd);
}

/** A run of a few files would spend more on reading the stored graph than it adds to it. */
function tracesOf({ list, changed }: Settings, files: number, known: number): Setup['traces'] {
  if (list) return 'none';
  if (changed) return 'all';
  return files * 2 >= known ? 'cheap' : 'none';
}

/** `gunner [files]`: one run of all the files. Gives the function that does it, and ends the process. */
export async function prepareRun(
  given: Settings,
  cwd: string,
  driver?: Driver,
): Promise<() => unknown> {
  const preloads = findPreloads(given, cwd);
  const found = driver?.found ?? (await findTestsFor(given, cwd));
  const inspection = inspectionOf(given);
  // The inspector has one port, and a debugger follows one process.
  const settings = withProjects(inspection ? { ...given, jobs: 1 } : given, found.projects);
  const options = testOptionsOf(settings);
  const seed = options.seed ?? seedOf(settings.shuffleFiles);
  const cache = readCache(cwd);
  const { records } = cache;
  const choice = await chooseFiles(found, settings, records, { seed, cwd, driver });
  const plan = planBatches(choice.files, found, settings, {
    records,
    isShuffled: seed !== undefined,
    cwd,
  });

  const reporters = await reportersOf(settings, cwd, driver);
  refuseOverwriting(reporters.outputs, choice.files, cwd);
  if (reporters.forPeople && !settings.list && !driver)
    reporters.reporters.push(
      rerunHint(withSeed(given.flags ?? given, settings, seed), choice.files),
    );

  const { api } = settings;
  const setup = {
    options: { ...options, locations: reporters.locations },
    command: commandOptionsOf(given),
    coverage: coverageSetupOf(settings, found, preloads, cwd),
    projects: plan.owners.map(owner => setupOf(owner, api)),
    traces: driver?.traces ?? tracesOf(settings, choice.files.length, records.size),
    journal: driver?.journal,
    ...{ preloads, cwd, api, inspection },
  };
  return () => execute({ ...choice, ...reporters, ...plan, settings, cache, setup, driver });
}

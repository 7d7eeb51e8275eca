import { isCI } from '@gunner/core';
import type { CommandOptions, Project } from '@gunner/front-end';
import { readCache } from '../cache/run-cache';
import type { ProjectSetup } from '../execute/batch';
import { findPreloads } from '../execute/preload';
import { portable } from '../files/patterns';
import { findTests, type Owner } from '../front-ends/find-tests';
import { chooseReporters } from '../reporters/by-name';
import { list } from '../reporters/list';
import { listOf, type Settings } from '../settings/table';
import { UsageError } from '../settings/usage-error';
import type { TestOptions } from '../workers/protocol';
import { planBatches } from './batches';
import { chooseFiles } from './choose-files';
import { coverageSetupOf } from './coverage';
import { execute } from './execute';

function seedOf(shuffle: boolean | number | undefined): number | undefined {
  if (shuffle === true) return Math.floor(Math.random() * 2 ** 31);
  return shuffle === false ? undefined : shuffle;
}

function testOptionsOf(settings: Settings): TestOptions {
  const { timeout, retries, bail, grep, allowOnly, concurrency, failOnLeaks } = settings;
  const tags = listOf(settings.tag);
  return {
    ...{ timeout, retries, bail, allowOnly, concurrency, failOnLeaks },
    grep: typeof grep === 'string' ? new RegExp(grep) : grep,
    tags: tags.length > 0 ? tags : undefined,
    seed: seedOf(settings.shuffle),
  };
}

function commandOptionsOf({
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

/** `gunner [files]`: one run of all the files. Gives the function that does it, and ends the process. */
export async function prepareRun(given: Settings, cwd: string): Promise<() => unknown> {
  if (given.update) process.env.GUNNER_UPDATE = '1';
  const command = commandOptionsOf(given);
  const preloads = findPreloads(given, cwd);
  const found = await findTests(given, command, cwd);
  const settings = withProjects(given, found.projects);
  const options = testOptionsOf(settings);
  const seed = options.seed ?? seedOf(settings.shuffleFiles);
  const cache = readCache(cwd);
  const choice = await chooseFiles(found, settings, cache.records, seed);
  const { records } = cache;
  const plan = planBatches(choice.files, found, settings, {
    records,
    isShuffled: seed !== undefined,
    cwd,
  });

  const named = listOf(settings.reporter);
  const reporters = await chooseReporters(
    settings.list && named.length === 0 ? [list] : named,
    cwd,
    {
      history: settings.list ? [] : listOf(settings.history),
    },
  );
  const outputs = reporters.outputs.map(path => portable(cwd, path));
  const overwritten = choice.files.find(({ file }) => outputs.includes(file));
  if (overwritten)
    throw new UsageError(`${overwritten.file} is a test file. Write the report to another file.`);

  const { api } = settings;
  const coverage = coverageSetupOf(settings, found, preloads, cwd);
  const projects = plan.owners.map(owner => setupOf(owner, api));
  const setup = {
    options: { ...options, locations: reporters.locations },
    preloads,
    cwd,
    command,
    coverage,
    projects,
    api,
  };
  return () => execute({ ...choice, ...reporters, ...plan, settings, cache, setup });
}

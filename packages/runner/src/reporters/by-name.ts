import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Reporter } from '@gunner/core';
import { importerIn } from '../load/importer';
import { defaultExport, loadModule, resolveFrom } from '../load/load-module';
import { messageOf, UsageError } from '../settings/usage-error';
import { BUILT_IN, planReporters, type ReporterSettings, unknownReporter } from './built-in';

export interface ChosenReporters {
  readonly reporters: Reporter[];
  /** The files that they write, as absolute paths. */
  readonly outputs: string[];
  /** Whether standard output is known to be for people. */
  readonly forPeople: boolean;
  /** Whether one of them shows where tests are defined, which needs the run option `locations`. */
  readonly locations: boolean;
}

/** Whether the package that a specifier names is there, whatever its `exports` allow. */
function isInstalled(specifier: string, cwd: string): boolean {
  const name = /^(?:@[^/]+\/)?[^./][^/]*/.exec(specifier)?.[0];
  if (!name) return false;
  const folders = createRequire(join(cwd, 'gunner.js')).resolve.paths(name) ?? [];
  return folders.some(folder => existsSync(join(folder, name)));
}

async function loadExport(name: string, cwd: string): Promise<unknown> {
  const path = resolveFrom(cwd, name);
  try {
    return await (path ? loadModule(path) : importerIn(cwd)(name));
  } catch (thrown) {
    const { code }: { code?: unknown } = Object(thrown);
    if (code === 'ERR_MODULE_NOT_FOUND' && !path && !isInstalled(name, cwd))
      throw unknownReporter(name, 'an installed package or a path');
    throw new UsageError(`The reporter "${name}" could not be loaded: ${messageOf(thrown)}`);
  }
}

async function outsideReporter(
  name: string,
  output: string | undefined,
  cwd: string,
): Promise<Reporter> {
  const exported = defaultExport(await loadExport(name, cwd));
  const functions = typeof exported === 'function' ? [exported] : Object.values(Object(exported));
  const [factory] = functions;
  const form = 'Its default export must take { output } and return a reporter.';
  if (functions.length !== 1 || typeof factory !== 'function') {
    throw new UsageError(
      `The reporter "${name}" has no default export that is a function. ${form}`,
    );
  }
  let made: unknown;
  try {
    made = output === undefined && factory.length === 0 ? factory() : factory({ output });
  } catch (thrown) {
    throw new UsageError(`The reporter "${name}" could not be made: ${messageOf(thrown)}. ${form}`);
  }
  const reporter = made;
  if (typeof reporter === 'function') return (events, context) => reporter(events, context);
  throw new UsageError(`The reporter "${name}" did not return a function. ${form}`);
}

/** Makes reporters from `name[=file]`. When all of them write files, pretty has the terminal. */
export async function chooseReporters(
  given: readonly (string | Reporter)[],
  cwd: string,
  settings: ReporterSettings = {},
): Promise<ChosenReporters> {
  const { made: reporters, named, files } = planReporters(given, cwd);
  for (const { name, output } of named) {
    reporters.push(
      BUILT_IN.get(name)?.({ output }, settings) ?? (await outsideReporter(name, output, cwd)),
    );
  }
  const forPeople = named.some(
    ({ name, output }) => output === undefined && ['pretty', 'dot'].includes(name),
  );
  const locations = reporters.some(reporter => 'locations' in reporter && reporter.locations);
  if (settings.history?.length && !named.some(({ name }) => name === 'html'))
    throw new UsageError(
      '--history is shown in the HTML report, so it needs --reporter html as well.',
    );
  return { reporters, outputs: files, forPeople, locations };
}

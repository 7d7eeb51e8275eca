import { resolve } from 'node:path';
import type { Reporter, ReporterOptions } from '@gunner/core';
import { pretty } from '@gunner/reporter-pretty';
import { importerIn } from '../load/importer';
import { defaultExport, loadModule, resolveFrom } from '../load/load-module';
import { messageOf, suggest, UsageError } from '../settings/usage-error';
import { github } from './github';

type Factory = (options: ReporterOptions) => Reporter;

const jsonPackage = (): typeof import('@gunner/reporter-json') => require('@gunner/reporter-json');
const junitPackage = (): typeof import('@gunner/reporter-junit') =>
  require('@gunner/reporter-junit');
const tapPackage = (): typeof import('@gunner/reporter-tap') => require('@gunner/reporter-tap');

const BUILT_IN = new Map<string, Factory>([
  ['pretty', pretty],
  ['dot', options => pretty({ ...options, style: 'dot' })],
  ['json', options => jsonPackage().json(options)],
  ['ndjson', options => jsonPackage().ndjson(options)],
  ['junit', options => junitPackage().junit(options)],
  ['tap', options => tapPackage().tap(options)],
  ['github', github],
]);

/** Their output is read by programs, so it cannot share a stream. */
const FORMATS = ['json', 'ndjson', 'junit', 'tap'];

export interface ChosenReporters {
  readonly reporters: Reporter[];
  /** The files that they write, as absolute paths. */
  readonly outputs: string[];
  /** Whether standard output is known to be for people. */
  readonly forPeople: boolean;
}

async function loadExport(name: string, cwd: string): Promise<unknown> {
  try {
    const path = resolveFrom(cwd, name);
    return await (path ? loadModule(path) : importerIn(cwd)(name));
  } catch (thrown) {
    const { code }: { code?: unknown } = Object(thrown);
    if (resolveFrom(cwd, name) || code !== 'ERR_MODULE_NOT_FOUND') {
      throw new UsageError(`The reporter "${name}" could not be loaded: ${messageOf(thrown)}`);
    }
    const all = `Use ${[...BUILT_IN.keys()].join(', ')}, an installed package or a path.`;
    throw new UsageError(`Unknown reporter "${name}". ${suggest(name, BUILT_IN.keys(), all)}`);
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

function checkOutputs(
  named: readonly { name: string; output: string | undefined }[],
  files: string[],
): void {
  const onStdout = named
    .filter(({ output }) => (output ?? '/dev/stdout') === '/dev/stdout')
    .map(({ name }) => name);
  const format = onStdout.find(name => FORMATS.includes(name));
  if (format && onStdout.length > 1) {
    throw new UsageError(
      `The reporters ${onStdout.join(' and ')} would share standard output. Give one a file, as in --reporter ${format}=<file>.`,
    );
  }
  const shared = files.find(
    (file, index) => files.indexOf(file) !== index && !file.startsWith('/dev/'),
  );
  if (shared)
    throw new UsageError(`Two reporters would write to ${shared}. Give each a file of its own.`);
  const empty = named.find(({ output }) => output === '');
  if (empty) throw new UsageError(`--reporter ${empty.name}= needs a file after the "=".`);
}

/** Makes reporters from `name[=file]`. When all of them write files, pretty has the terminal. */
export async function chooseReporters(
  given: readonly (string | Reporter)[],
  cwd: string,
): Promise<ChosenReporters> {
  const reporters = given.filter(entry => typeof entry === 'function');
  const named = given.flatMap(entry => {
    const [name = '', output] = typeof entry === 'string' ? entry.split(/=(.*)/s) : [];
    return typeof entry === 'string' ? { name, output } : [];
  });
  const files = named.flatMap(({ output }) => (output ? resolve(cwd, output) : []));
  checkOutputs(named, files);
  const allToFiles = files.length === named.length && !files.some(file => file.startsWith('/dev/'));
  if (reporters.length === 0 && allToFiles) named.unshift({ name: 'pretty', output: undefined });

  for (const { name, output } of named) {
    reporters.push(BUILT_IN.get(name)?.({ output }) ?? (await outsideReporter(name, output, cwd)));
  }
  const forPeople = named.some(
    ({ name, output }) => output === undefined && ['pretty', 'dot'].includes(name),
  );
  return { reporters, outputs: files, forPeople };
}

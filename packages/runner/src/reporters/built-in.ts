import { resolve } from 'node:path';
import type { Reporter, ReporterOptions } from '@gunner/core';
import { pretty } from '@gunner/reporter-pretty';
import { suggest, UsageError } from '../settings/usage-error';
import { github } from './github';

/** What the command's flags add to the options of a built-in reporter. */
export interface ReporterSettings {
  /** For html: the event logs of earlier runs, or folders of them. */
  readonly history?: readonly string[] | undefined;
}

type Factory = (options: ReporterOptions, settings: ReporterSettings) => Reporter;

const htmlPackage = (): typeof import('@gunner/reporter-html') => require('@gunner/reporter-html');
const jsonPackage = (): typeof import('@gunner/reporter-json') => require('@gunner/reporter-json');
const junitPackage = (): typeof import('@gunner/reporter-junit') =>
  require('@gunner/reporter-junit');
const tapPackage = (): typeof import('@gunner/reporter-tap') => require('@gunner/reporter-tap');

export const BUILT_IN = new Map<string, Factory>([
  ['pretty', pretty],
  ['dot', options => pretty({ ...options, style: 'dot' })],
  ['json', options => jsonPackage().json(options)],
  ['ndjson', options => jsonPackage().ndjson(options)],
  ['junit', options => junitPackage().junit(options)],
  ['tap', options => tapPackage().tap(options)],
  ['html', (options, { history }) => htmlPackage().html({ ...options, history })],
  ['github', github],
]);

/** The file of each reporter that writes one even when none is given. */
const DEFAULT_FILES = new Map([['html', 'gunner-report.html']]);

/** Their output is read by programs, so it cannot share a stream. */
const FORMATS = ['json', 'ndjson', 'junit', 'tap', 'html'];

const STANDARD_OUTPUT = /^\/(?:dev\/stdout|(?:dev|proc\/self)\/fd\/1)$/;
/** Tested before a path is resolved, since Windows would make these files on a drive. */
const DEVICE = /^\/(?:dev\/(?!shm\/)|proc\/self\/fd\/)/;

/** A reporter that was asked for as `name[=file]`. */
export interface Named {
  readonly name: string;
  readonly output: string | undefined;
}

/** What a list of reporters asks for, before any is loaded. */
export interface ReporterPlan {
  /** Those that were given as functions. */
  readonly made: Reporter[];
  readonly named: Named[];
  /** The files that the named ones write, as absolute paths. */
  readonly files: string[];
}

function checkOutputs(named: readonly Named[], files: readonly string[]): void {
  const onStdout = named
    .filter(({ output }) => output === undefined || STANDARD_OUTPUT.test(output))
    .map(({ name }) => name);
  const format = onStdout.find(name => FORMATS.includes(name));
  if (format && onStdout.length > 1) {
    throw new UsageError(
      `The reporters ${onStdout.join(' and ')} would share standard output. Give one a file, as in --reporter ${format}=<file>.`,
    );
  }
  const shared = files.find((file, index) => files.indexOf(file) !== index);
  if (shared)
    throw new UsageError(`Two reporters would write to ${shared}. Give each a file of its own.`);
  const empty = named.find(({ output }) => output === '');
  if (empty) throw new UsageError(`--reporter ${empty.name}= needs a file after the "=".`);
}

/** Reads `name[=file]`. When all reporters write files, pretty gets the terminal, unless `log` is false. */
export function planReporters(
  given: readonly (string | Reporter)[],
  cwd: string,
  log = true,
): ReporterPlan {
  const made = given.filter(entry => typeof entry !== 'string');
  const named = given
    .filter(entry => typeof entry === 'string')
    .map((entry): Named => {
      const [name = '', output = DEFAULT_FILES.get(name)] = entry.split(/=(.*)/s);
      return { name, output };
    });
  const files = named.flatMap(({ output }) =>
    output && !DEVICE.test(output) ? resolve(cwd, output) : [],
  );
  checkOutputs(named, files);
  if (log && made.length === 0 && files.length === named.length)
    named.unshift({ name: 'pretty', output: undefined });
  return { made, named, files };
}

/** `others` says what else could have been given. */
export function unknownReporter(name: string, others: string): UsageError {
  const all = `Use ${[...BUILT_IN.keys()].join(', ')}, ${others}.`;
  return new UsageError(`Unknown reporter "${name}". ${suggest(name, BUILT_IN.keys(), all)}`);
}

const isNameOrReporter = (value: unknown): value is string | Reporter =>
  typeof value === 'string' || typeof value === 'function';

/** Makes the reporters of a list that names built-in ones only. */
export function builtInReporters(given: readonly unknown[], log: boolean): Reporter[] {
  if (!given.every(isNameOrReporter))
    throw new TypeError(`Each item of "reporter" must be a name, such as 'junit', or a reporter.`);
  const { made, named } = planReporters(given, process.cwd(), log);
  for (const { name, output } of named) {
    const factory = BUILT_IN.get(name);
    if (!factory) throw unknownReporter(name, 'or import a reporter and pass that');
    made.push(factory({ output }, {}));
  }
  return made;
}

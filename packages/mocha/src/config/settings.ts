import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { ConfigError, type ConfigureContext } from '@gunner/front-end';
import { millisecondsOf } from '../model/limits';
import { isNodeFlag, isOn, listOf, type Options, textsOf } from './options';
import { resolveRequired } from './plugins';

/** What the process that runs a project's files needs to know. Plain JSON data. */
export interface Settings {
  readonly ui: 'bdd' | 'tdd';
  /** Modules to load first, as absolute paths. */
  readonly require: readonly string[];
  /** Files to load before the test files, as absolute paths. */
  readonly file: readonly string[];
  readonly timeout: number | undefined;
  readonly slow: number | undefined;
  readonly retries: number | undefined;
  readonly grep:
    | { readonly source: string; readonly flags: string; readonly invert: boolean }
    | undefined;
  readonly allowedGlobals: readonly string[] | undefined;
  readonly forbidOnly: boolean;
  readonly forbidPending: boolean;
  readonly asyncOnly: boolean;
  readonly delay: boolean;
  readonly parallel: boolean;
  /** The variables that the test script sets. */
  readonly env: Readonly<Record<string, string>>;
  /** Whether global fixtures run with the tests, and not in the command's process. */
  readonly fixturesWithTests: boolean;
}

const REFUSED = {
  'dry-run': 'Remove it. `gunner --list` prints the tests without running them.',
  'fail-hook-affected-tests': 'Remove it. A failed hook fails the run, and its tests are skipped.',
  'pass-on-failing-test-suite': 'Remove it. A run with a failed test always exits with 1.',
  compilers: 'Mocha has dropped it too. Use "require" and "extension".',
  opts: 'Mocha has dropped it too. Move what the file says to .mocharc.json.',
};

const LEFT_OUT = {
  reporter: "Choose one of Gunner's with --reporter.",
  watch: 'Run `gunner --watch` for that.',
  'allow-uncaught': 'An uncaught error fails its test, and the run goes on.',
};

/** Stops at a setting that would change the verdicts, and tells of those that are left out. */
export function checkSupport(options: Options, notice: ConfigureContext['notice']): void {
  for (const [name, advice] of Object.entries(REFUSED)) {
    if (isOn(options, name))
      throw new ConfigError(`Mocha's setting "${name}" is not supported. ${advice}`);
  }
  for (const [name, advice] of Object.entries(LEFT_OUT)) {
    if (isOn(options, name) && options.get(name)?.[0] !== 'spec') {
      notice(`Mocha's setting "${name}" is not used. ${advice}`);
    }
  }
}

export function nodeOptionsOf(options: Options): string[] {
  const listed = listOf(options, 'node-option').map(flag => `--${flag.replace(/^--/, '')}`);
  const loose = [...options]
    .filter(([name]) => isNodeFlag(name))
    .flatMap(([name, values]) =>
      values
        .filter(value => value !== false)
        .map(value => `--${name.replace(/^v8[-_]/, '')}${value === true ? '' : `=${value}`}`),
    );
  return [...listed, ...loose];
}

function timeOf(options: Options, name: string): number | undefined {
  const value = options.get(name)?.[0];
  if (value === undefined) return undefined;
  if (value === false || value === 'false') return 0;
  if (/^[\d.]/.test(String(value)))
    return millisecondsOf(typeof value === 'number' ? value : String(value));
  throw new ConfigError(
    `Mocha's setting "${name}" takes a time such as 2000 or "2s", and is ${JSON.stringify(value)}.`,
  );
}

export function countOf(options: Options, name: string): number | undefined {
  const value = options.get(name)?.[0];
  if (value === undefined) return undefined;
  if (/^-?\d+$/.test(String(value))) return Math.max(0, Number(value));
  throw new ConfigError(
    `Mocha's setting "${name}" takes a whole number, and is ${JSON.stringify(value)}.`,
  );
}

function grepOf(options: Options): Settings['grep'] {
  const [pattern] = textsOf(options, 'grep');
  const [text] = textsOf(options, 'fgrep');
  const invert = isOn(options, 'invert');
  if (pattern && text)
    throw new ConfigError('Mocha\'s settings "grep" and "fgrep" exclude each other.');
  if (text) return { source: text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'), flags: '', invert };
  if (!pattern) {
    if (invert) throw new ConfigError('Mocha\'s setting "invert" needs "grep" or "fgrep".');
    return undefined;
  }
  const [, source = pattern, flags = ''] = /^\/(.*)\/([gimsuy]*)$/.exec(pattern) ?? [];
  try {
    return { source: new RegExp(source, flags).source, flags, invert };
  } catch {
    throw new ConfigError(`Mocha's setting "grep" is not a regular expression: ${pattern}`);
  }
}

function filesOf(options: Options, root: string): string[] {
  const files = listOf(options, 'file').map(file => {
    const path = resolve(root, file);
    const found = [path, `${path}.js`].find(existsSync);
    if (!found) throw new ConfigError(`Mocha's setting "file" names ${path}, which is not there.`);
    return found;
  });
  if (files.length > 0 && isOn(options, 'parallel')) {
    throw new ConfigError(
      'Mocha\'s settings "file" and "parallel" exclude each other. Use a root hook plugin.',
    );
  }
  return files;
}

/**
 * Global fixtures run once in the command's process, whatever the jobs. But that loads the required
 * modules there, so it is done only for those that show one, and not if Node's flags take the tests
 * to another process, whose globals the fixtures may have to set.
 */
function needsSetUp(required: readonly string[], options: Options): boolean {
  if (isOn(options, 'parallel')) return required.length > 0;
  const showsFixture = (path: string) =>
    existsSync(path) && readFileSync(path, 'utf8').includes('mochaGlobal');
  return nodeOptionsOf(options).length === 0 && required.some(showsFixture);
}

export function settingsOf(options: Options, root: string, env: Settings['env']): Settings {
  const [ui = 'bdd'] = textsOf(options, 'ui');
  if (ui !== 'bdd' && ui !== 'tdd') {
    throw new ConfigError(
      `Mocha's setting "ui" is "${ui}", and only "bdd" and "tdd" are supported.`,
    );
  }
  const globals = listOf(options, 'global');
  const required = resolveRequired(listOf(options, 'require'), root);
  return {
    ui,
    require: required,
    file: filesOf(options, root),
    timeout: timeOf(options, 'timeout'),
    slow: timeOf(options, 'slow'),
    retries: countOf(options, 'retries'),
    grep: grepOf(options),
    allowedGlobals: isOn(options, 'check-leaks') ? globals : undefined,
    forbidOnly: isOn(options, 'forbid-only'),
    forbidPending: isOn(options, 'forbid-pending'),
    asyncOnly: isOn(options, 'async-only'),
    delay: isOn(options, 'delay'),
    parallel: isOn(options, 'parallel'),
    env,
    fixturesWithTests: !needsSetUp(required, options),
  };
}

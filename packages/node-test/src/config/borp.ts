import { existsSync, readFileSync } from 'node:fs';
import { posix, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { ConfigError, type ConfigureContext } from '@gunner/front-end';
import type { CommandLine } from './command-line';

const USUAL = '**/*.test.{js,cjs,mjs,ts,cts,mts}';
const DEFAULT_TIMEOUT = '30000';

const FLAGS = {
  pattern: { type: 'string', short: 'p' },
  ignore: { type: 'string', short: 'i', multiple: true },
  concurrency: { type: 'string', short: 'c' },
  timeout: { type: 'string', short: 't' },
  'no-timeout': { type: 'boolean' },
  only: { type: 'boolean', short: 'o' },
  'expose-gc': { type: 'boolean' },
  'no-typescript': { type: 'boolean', short: 'T' },
  'check-coverage': { type: 'boolean' },
  // The rest change no verdict.
  watch: { type: 'boolean', short: 'w' },
  reporter: { type: 'string', short: 'r', multiple: true },
  coverage: { type: 'boolean', short: 'C' },
  'coverage-exclude': { type: 'string', short: 'X', multiple: true },
  lines: { type: 'string' },
  functions: { type: 'string' },
  statements: { type: 'string' },
  branches: { type: 'string' },
} as const;

/** Runs `read`, and turns what it throws into an error of the configuration. */
function reading<Result>(what: string, read: () => Result): Result {
  try {
    return read();
  } catch (thrown) {
    const reason = thrown instanceof Error ? thrown.message : String(thrown);
    throw new ConfigError(`Gunner cannot use ${what}: ${reason}`);
  }
}

function readConfigFile(root: string): { files: string[]; checksCoverage: boolean } {
  const names = [process.env.BORP_CONF_FILE ?? [], '.borp.yaml', '.borp.yml'].flat();
  const path = names.map(name => resolve(root, name)).find(existsSync);
  if (!path) return { files: [], checksCoverage: false };
  const yaml: typeof import('yaml') = require('yaml');
  const config = Object(reading(path, () => yaml.parse(readFileSync(path, 'utf8'))));
  return {
    files: [config.files ?? []].flat().map(String),
    checksCoverage: Boolean(config.coverage?.['check-coverage']),
  };
}

/** Gunner runs TypeScript from its source, so the compiled copies of the tests are left out. */
function compiledCopies(root: string): string[] {
  const path = resolve(root, 'tsconfig.json');
  const text = existsSync(path) ? readFileSync(path, 'utf8') : '';
  const folder = /^(?:(?!\/[/*]).)*"outDir"\s*:\s*"([^"]+)"/m.exec(text)?.[1];
  return folder && resolve(root, folder) !== root ? [`!${posix.join(folder, '**')}`] : [];
}

/** Reads a command of borp, which wraps `node --test`, as the command that it stands for. */
export function readBorpCommand(
  args: readonly string[],
  script: string,
  { package: { root }, notice }: ConfigureContext,
): CommandLine {
  const { values, positionals } = reading(`borp's flags in the script "${script}"`, () =>
    parseArgs({ args: [...args], options: FLAGS, allowPositionals: true }),
  );
  const config = readConfigFile(root);
  if (values['check-coverage'] || config.checksCoverage) {
    notice("borp's coverage thresholds are not checked. Set Gunner's, and run with --coverage.");
  }

  const given = [...positionals, ...(values.pattern ? [values.pattern] : [])];
  const patterns = given.length > 0 ? given : config.files;
  if (patterns.every(pattern => pattern.startsWith('!')))
    patterns.push(USUAL, ...(values['no-typescript'] ? [] : compiledCopies(root)));
  patterns.push(...(values.ignore ?? []).map(pattern => `!${pattern}`));

  const flags: [string, string | undefined][] = [];
  if (!values['no-timeout']) flags.push(['test-timeout', values.timeout ?? DEFAULT_TIMEOUT]);
  if (values.concurrency) flags.push(['test-concurrency', values.concurrency]);
  if (values.only) flags.push(['test-only', undefined]);
  if (values['expose-gc']) flags.push(['expose-gc', undefined]);
  return { flags, patterns };
}

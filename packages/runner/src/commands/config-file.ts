import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { inspect } from 'node:util';
import { defaultExport, loadModule } from '../load/load-module';
import type { Config } from '../settings/config';
import { type Arguments, listOf, SETTINGS, type Settings } from '../settings/table';
import { messageOf, suggest, UsageError } from '../settings/usage-error';

const NAMES = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map(ending => `gunner.config.${ending}`);

function findConfig(given: string | undefined): string | undefined {
  if (given !== undefined && !existsSync(given)) {
    throw new UsageError(
      `The configuration file ${given} does not exist. Check the path after --config.`,
    );
  }
  const found = given === undefined ? NAMES.filter(name => existsSync(name)) : [given];
  if (found.length > 1) {
    throw new UsageError(`Found ${found.join(' and ')}. Remove one, or choose with --config.`);
  }
  return found[0];
}

function assertConfig(file: string, config: unknown): asserts config is Config {
  if (typeof config !== 'object' || config === null || Array.isArray(config)) {
    throw new UsageError(
      `${file} must export an object, as in: export default defineConfig({ … }).`,
    );
  }
  const known = new Map(Object.entries(SETTINGS).filter(([, setting]) => !setting.flagOnly));
  for (const [key, value] of Object.entries(config)) {
    const kind = known.get(key)?.kind;
    if (!kind) {
      const hint = suggest(key, known.keys(), `The keys are: ${[...known.keys()].join(', ')}.`);
      throw new UsageError(`Unknown key "${key}" in ${file}. ${hint}`);
    }
    if (value === undefined || (kind.many ? listOf(value) : [value]).every(kind.holds)) continue;
    const expected = kind.many ? `${kind.expected}, or an array of them` : kind.expected;
    throw new UsageError(`"${key}" in ${file} must be ${expected}, not ${inspect(value)}.`);
  }
}

async function loadConfig(file: string): Promise<Config> {
  let config: unknown;
  try {
    config = await defaultExport(await loadModule(resolve(file)));
  } catch (thrown) {
    const stack = thrown instanceof Error ? (thrown.stack ?? '') : '';
    const line = /^:(\d+)/.exec(stack.split(basename(file))[1] ?? '')?.[0] ?? '';
    throw new UsageError(`${file}${line} could not be loaded: ${messageOf(thrown)}`);
  }

  assertConfig(file, config);
  return config;
}

/** The flags over the configuration file, if there is one. */
export async function withConfig(flags: Arguments): Promise<Settings> {
  const file = findConfig(flags.config);
  if (file === undefined) return flags;
  const config = await loadConfig(file);
  const both = (key: 'ignore' | 'require' | 'import'): string[] => [
    ...listOf(config[key]),
    ...listOf(flags[key]),
  ];
  const left = listOf(config.files).filter(pattern => pattern.startsWith('!'));
  const given = listOf(flags.files);
  return {
    ...config,
    ...flags,
    // Patterns that only leave files out narrow the configuration's, and its own always hold.
    files: given.every(pattern => pattern.startsWith('!'))
      ? [...listOf(config.files), ...given]
      : [...given, ...left],
    usualFiles: listOf(config.files),
    // The flag only turns it on or off.
    coverage:
      typeof config.coverage === 'object'
        ? {
            ...config.coverage,
            enabled: flags.coverage === undefined ? config.coverage.enabled : !!flags.coverage,
          }
        : (flags.coverage ?? config.coverage),
    tag: flags.tag ?? [...listOf(config.tag), ...listOf(config.tags)],
    ignore: both('ignore'),
    require: both('require'),
    import: both('import'),
    // A list is not a run, and must not replace the last run's reports.
    reporter: flags.reporter ?? ((flags.list ?? config.list) ? undefined : config.reporter),
    config: file,
    flags,
  };
}

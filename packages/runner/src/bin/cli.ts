#!/usr/bin/env node
import '../commands/check-node';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { withConfig } from '../commands/config-file';
import { prepareRun } from '../commands/run';
import { start } from '../commands/start';
import { inspectionOf } from '../inspector/inspector';
import { loadEnvFiles } from '../settings/env-files';
import { helpText } from '../settings/help';
import { readCommandLine } from '../settings/subcommand';

/** A bundle of its own, so that a plain run need not read it. */
const subcommands = (): typeof import('./subcommands') =>
  require(join(__dirname, 'gunner.runner.subcommands.cjs'));

/** Reads the arguments and loads what they name. Gives the function that does the work. */
async function prepare(argv: readonly string[], cwd: string): Promise<() => unknown> {
  const { subcommand, flags } = readCommandLine(argv);
  if (flags.help) return () => process.stdout.write(helpText());
  if (flags.version) {
    return () =>
      console.log(JSON.parse(readFileSync(join(__dirname, '../package.json'), 'utf8')).version);
  }
  if (subcommand === 'merge') return (await import('../commands/merge')).prepareMerge(flags, cwd);
  if (subcommand === 'init') return () => subcommands().init(flags, cwd);

  // The loader keeps source maps for a debugger, also of what it loads before the inspector opens.
  if (inspectionOf(flags)) process.env.GUNNER_INSPECT = '1';
  loadEnvFiles(flags);
  // A watcher leaves the configuration to each run, so that a mistake in it can be mended.
  const settings = flags.watch ? flags : await withConfig(flags);
  if (subcommand === 'bisect') return () => subcommands().bisect(flags, settings);
  if (settings.watch) return () => subcommands().watch(flags, cwd);
  if ((settings.repeat ?? 1) > 1 && !settings.list)
    return subcommands().prepareRepeat(flags, settings, cwd);
  return prepareRun(settings, cwd);
}

void start(() => prepare(process.argv.slice(2), process.cwd()));

#!/usr/bin/env node
import '../commands/check-node';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { withConfig } from '../commands/config-file';
import { prepareRun } from '../commands/run';
import { parseArguments } from '../settings/flags';
import { helpText } from '../settings/help';
import { notice } from '../settings/notice';
import { isUsageError } from '../settings/usage-error';
import { isWatched, noteImports } from '../watch/import-log';

/** Until a run has begun nothing guards the exit code, and a configuration can exit or hang. */
function endedEarly(code: number): void {
  if (code !== 0) return;
  notice(
    'gunner: The process ended while the configuration or a reporter was loading. No test ran.',
  );
  process.exitCode = 2;
}

/** Reads the arguments and loads what they name. Gives the function that does the work. */
async function prepare(argv: readonly string[], cwd: string): Promise<() => unknown> {
  const merging = argv[0] === 'merge';
  const flags = parseArguments(merging ? argv.slice(1) : argv);
  if (flags.help) return () => process.stdout.write(helpText());
  if (flags.version) {
    return () =>
      console.log(JSON.parse(readFileSync(join(__dirname, '../package.json'), 'utf8')).version);
  }
  if (merging) return (await import('../commands/merge')).prepareMerge(flags, cwd);

  // A watcher leaves the configuration to each run, so that a mistake in it can be mended.
  const settings = flags.watch && !isWatched ? flags : await withConfig(flags);
  if (!settings.watch || isWatched) return prepareRun(settings, cwd);
  const { watch } = await import('../watch/watch');
  return () => watch(argv, cwd);
}

noteImports();
process.on('exit', endedEarly);
prepare(process.argv.slice(2), process.cwd()).then(
  work => {
    process.off('exit', endedEarly);
    return work();
  },
  (thrown: unknown) => {
    notice(`gunner: ${isUsageError(thrown) ? thrown.message : (Object(thrown).stack ?? thrown)}`);
    process.exit(2);
  },
);

import { existsSync } from 'node:fs';
import { parseArguments } from './flags';
import { notice } from './notice';
import { type Arguments, listOf } from './table';

const SUBCOMMANDS = ['run', 'watch', 'bisect', 'init', 'merge'] as const;

export interface CommandLine {
  readonly subcommand: 'run' | 'bisect' | 'init' | 'merge';
  readonly flags: Arguments;
}

/** Reads the command line. A path that exists wins over the subcommand of its name. */
export function readCommandLine(argv: readonly string[]): CommandLine {
  const word = SUBCOMMANDS.find(name => name === argv[0]);
  if (!word) return { subcommand: 'run', flags: parseArguments(argv) };

  const flags = parseArguments(argv.slice(1));
  // A folder named merge may well be where the logs are.
  const hasLogs = word === 'merge' && listOf(flags.files).some(isLog);
  if (existsSync(word) && !hasLogs) {
    notice(`"${word}" is a path here, so it is not taken for the subcommand.`);
    return { subcommand: 'run', flags: parseArguments(argv) };
  }
  if (word === 'run' || word === 'watch')
    return { subcommand: 'run', flags: { watch: word === 'watch', ...flags } };
  return { subcommand: word, flags };
}

function isLog(path: string): boolean {
  return path.endsWith('.ndjson');
}

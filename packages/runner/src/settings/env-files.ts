import { resolve } from 'node:path';
import { type Arguments, listOf } from './table';
import { messageOf, UsageError } from './usage-error';

/** Loads the files of `--env-file`. As with Node's flag, the environment wins, and then the last file. */
export function loadEnvFiles({ envFile }: Arguments): void {
  for (const file of listOf(envFile).toReversed()) {
    try {
      process.loadEnvFile(file);
    } catch (thrown) {
      throw new UsageError(`--env-file cannot read ${file}: ${messageOf(thrown)}`);
    }
  }
}

/** The files that `--env-file` names among Node's own options, as absolute paths. */
export function envFilesIn(nodeOptions: readonly string[], cwd: string): string[] {
  return nodeOptions.flatMap((option, index) => {
    const match = /^--env-file(?:-if-exists)?(?:=(.*))?$/s.exec(option);
    return match ? resolve(cwd, match[1] ?? nodeOptions[index + 1] ?? '') : [];
  });
}

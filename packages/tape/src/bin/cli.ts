#!/usr/bin/env node
import { configure, run, wait } from '@gunner/tape';
import { parseArguments, USAGE, UsageError } from '../command/arguments';
import { findFiles } from '../command/files';
import { loadFile, preload } from '../command/load';

async function main(): Promise<void> {
  const invocation = parseArguments(process.argv.slice(2));
  if (invocation.help) return void process.stdout.write(USAGE);
  const files = findFiles(invocation);
  if (invocation.strict && files.length === 0) throw new UsageError('No test files found!', 127);

  configure({ noOnly: invocation.noOnly ?? Boolean(process.env.NODE_TAPE_NO_ONLY_TEST) });
  wait();
  for (const module of invocation.preloads) {
    const loading = preload(module);
    if (loading) await loading;
  }

  const errors: unknown[] = [];
  for (const file of files) {
    try {
      const loading = loadFile(file);
      if (loading) await loading;
    } catch (error) {
      errors.push(error);
    }
  }
  run();
  // The run is open now, so it reports these as it does any uncaught error.
  for (const error of errors) crash(error);
}

function crash(error: unknown): void {
  process.nextTick(() => {
    throw error;
  });
}

main().catch(error => {
  if (!(error instanceof UsageError)) return crash(error);
  process.stderr.write(`${error.message}\n`);
  process.exitCode = error.exitCode;
});

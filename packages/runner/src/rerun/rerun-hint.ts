import { isCI, type Reporter, type TestInfo } from '@gunner/core';
import { notice } from '../settings/notice';
import { type Arguments, listOf } from '../settings/table';
import { carriedFlags, commandLine, fileArgument } from './command-line';
import { grepArguments, nameFilter } from './name-filter';

// Tests in this process may have stubbed `process.on` by the time the run ends.
const addListener: (name: 'exit', listener: () => void) => unknown = process.on;

/** A longer command is of no use to read. */
const LONGEST = 200;
/** On a CI system it is all there is, since the record of the failures stays on that machine. */
const LONGEST_ON_CI = 2000;

interface Failures {
  readonly tests: TestInfo[];
  /** The files with an error outside their tests. */
  readonly broken: Set<string>;
  /** All tests that ran. */
  readonly all: TestInfo[];
}

function rerunCommand({ tests, broken, all }: Failures, flags: Arguments): string | undefined {
  const files = new Set([...tests.flatMap(test => test.file ?? []), ...broken]);
  const named = [...files].map(fileArgument);
  const carried = carriedFlags(flags);
  const tags = listOf(flags.tag).map(tag => `--tag=${tag}`);
  const beside = all.filter(test => files.has(test.file ?? ''));
  // Tests that an earlier filter left out are unknown here, but a whole name seldom matches one.
  const filter = broken.size === 0 && tests.length <= 20 ? nameFilter(tests, beside) : undefined;
  const fitting = (args: readonly string[]): string | undefined => {
    const line = commandLine([...args, ...tags, ...carried]);
    return line && line.length <= (isCI() ? LONGEST_ON_CI : LONGEST) ? line : undefined;
  };
  return (
    (filter === undefined ? undefined : fitting([...named, ...grepArguments(filter)])) ??
    (tests.length === 0 || isCI() ? fitting(named) : undefined) ??
    commandLine([...listOf(flags.files), '--failed', ...carried])
  );
}

/** Ends a failed run with the command that runs its failures again. `files` are the run's test files. */
export function rerunHint(flags: Arguments, files: readonly { file: string }[]): Reporter {
  return events => {
    const failures: Failures = { tests: [], broken: new Set(), all: [] };
    let isCancelled = false;
    events.on('test:start', ({ test }) => test.parent ?? void failures.all.push(test));
    events.on('test:fail', ({ test }) => test.parent ?? void failures.tests.push(test));
    events.on('run:error', ({ file, error }) => {
      if (error.code === 'GUNNER_CANCELLED') isCancelled = true;
      else if (files.some(one => one.file === file)) failures.broken.add(file ?? '');
    });
    events.on('run:end', () => {
      if (isCancelled || failures.tests.length + failures.broken.size === 0) return;
      const command = rerunCommand(failures, flags);
      // By then the reports are written, so it is the last line.
      if (command)
        addListener.call(process, 'exit', () =>
          notice(`To run the failures again:\n  ${command}`, true),
        );
    });
  };
}

import { flagOf, SETTINGS } from './table';

export function helpText(): string {
  const flags = Object.entries(SETTINGS).flatMap(([key, { help, short }]) => {
    if (!help) return [];
    const form = `${short ? `-${short}, ` : ''}${flagOf(key)}${help[0]}`;
    return `  ${form.padEnd(26)}${help[1]}`;
  });
  return `Usage
  gunner [run] [files, folders, globs or parts of names] [flags]
  gunner <file>:<line> [flags]      Run the test at that line
  gunner watch [files] [flags]      Run again what each change affects
  gunner bisect [files] [flags]     Find the tests that make another one fail
  gunner init                       Add a test script and an example test
  gunner merge <logs> [flags]       Report ndjson logs as one run

Without files, it runs *.test.* and *.spec.* files, and those under test/ and tests/.

Flags
${flags.join('\n')}

Exit codes: 0 passed, 1 failed, 2 wrong usage or configuration, 130 and 143 for signals.
`;
}

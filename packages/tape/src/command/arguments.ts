/** A mistake in how the command was called. */
export class UsageError extends Error {
  constructor(
    message: string,
    readonly exitCode = 2,
  ) {
    super(message);
  }
}

export interface Invocation {
  readonly patterns: string[];
  readonly preloads: { readonly how: 'require' | 'import'; readonly name: string }[];
  readonly ignoreFiles: string[];
  readonly ignorePatterns: string[];
  noOnly: boolean | undefined;
  strict: boolean;
  help: boolean;
}

export const USAGE = `Usage: tape [options] <files or globs>

  -r, --require <module>     load a module before the tests; may be repeated
      --import <module>      the same, with import()
  -i, --ignore [file]        leave out the files that this file lists (.gitignore if none is named)
      --ignore-pattern <p>   leave out the files that match
      --no-only              make test.only fail; also set by NODE_TAPE_NO_ONLY_TEST
      --strict               exit with 127 when no file is found
`;

/**
 * Reads the arguments. As in tape, an unknown flag is left to the tests, which may read it from
 * `process.argv`, and takes the word after it as its value.
 */
export function parseArguments(args: readonly string[]): Invocation {
  const invocation: Invocation = {
    ...{ patterns: [], preloads: [], ignoreFiles: [], ignorePatterns: [] },
    ...{ noOnly: undefined, strict: false, help: false },
  };
  const rest = [...args];
  for (let arg = rest.shift(); arg !== undefined; arg = rest.shift()) {
    if (arg === '--') invocation.patterns.push(...rest.splice(0));
    else if (!/^-./.test(arg)) invocation.patterns.push(arg);
    else readFlag(arg, rest, invocation);
  }
  return invocation;
}

function readFlag(arg: string, rest: string[], invocation: Invocation): void {
  const [, flag = arg, attached] = /^(--[^=]+|-.)=?(.+)?$/s.exec(arg) ?? [];
  const optional = (): string | undefined =>
    attached ?? (arg.endsWith('=') || rest[0]?.startsWith('-') ? undefined : rest.shift());
  const needed = (what: string): string => {
    const value = optional();
    if (value) return value;
    throw new UsageError(`${flag} needs ${what}.\n\n${USAGE}`);
  };

  if (flag === '-r' || flag === '--require' || flag === '--import') {
    const how = flag === '--import' ? 'import' : 'require';
    invocation.preloads.push({ how, name: needed('the name of a module') });
  } else if (flag === '-i' || flag === '--ignore') {
    invocation.ignoreFiles.push(optional() ?? '.gitignore');
  } else if (flag === '--ignore-pattern') invocation.ignorePatterns.push(needed('a pattern'));
  else if (flag === '--no-only') invocation.noOnly = attached !== 'false';
  else if (flag === '--only') invocation.noOnly = attached === 'false';
  else if (flag === '--strict') invocation.strict = attached !== 'false';
  else if (flag === '-h' || flag === '--help') invocation.help = true;
  else if (!flag.startsWith('--no-')) optional();
}

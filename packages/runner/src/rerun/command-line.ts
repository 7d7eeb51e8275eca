import { type Arguments, flagOf, listOf } from '../settings/table';

/** The flags that can change how a test ends. Those that choose tests or reports are not among them. */
const CARRIED: readonly (keyof Arguments)[] = [
  ...(['config', 'api', 'envFile', 'require', 'import', 'timeout', 'retries', 'isolate'] as const),
  ...(['jobs', 'concurrency', 'failOnLeaks', 'shuffle', 'shuffleFiles', 'repeat'] as const),
];

/** The words for those of `flags` that a command needs in order to run tests in the same way. */
export function carriedFlags(flags: Arguments): string[] {
  return CARRIED.flatMap(key =>
    listOf<unknown>(flags[key]).map(value => {
      if (typeof value !== 'boolean') return `${flagOf(key)}=${value}`;
      return value ? flagOf(key) : flagOf(key).replace('--', '--no-');
    }),
  );
}

/** A file as an argument, which must not look like a flag or an exclusion. */
export const fileArgument = (file: string): string => (/^[-!]/.test(file) ? `./${file}` : file);

/** A word as the shell must get it, or undefined if there is no safe way to write it. */
function quote(word: string): string | undefined {
  if (/^[\w./:-][\w./:=@+-]*$/.test(word)) return word;
  if (/[\p{Cc}\p{Cs}]/u.test(word)) return undefined;
  if (process.platform !== 'win32') return `'${word.replaceAll("'", "'\\''")}'`;
  // cmd and PowerShell agree only on double quotes around text without these.
  return /["%`“”„!]|\$(?!$)|\\$/.test(word) ? undefined : `"${word}"`;
}

function program(): string[] {
  const options = process.execArgv.filter(option => !option.startsWith('--inspect'));
  if (options.length > 0) return ['node', ...options, process.argv[1] ?? ''];
  const manager = /^\w+/.exec(process.env.npm_config_user_agent ?? '')?.[0];
  if (manager === 'pnpm') return ['pnpm', 'exec', 'gunner'];
  return [manager === 'yarn' ? 'yarn' : 'npx', 'gunner'];
}

/** Taken now, since tests change the environment and the arguments. */
const PROGRAM = program();

/** The command with these arguments, ready to paste, or undefined if a shell cannot be given one of them. */
export function commandLine(args: readonly string[]): string | undefined {
  const words = [...PROGRAM, ...args].map(quote);
  return words.includes(undefined) ? undefined : words.join(' ');
}

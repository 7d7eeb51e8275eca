import { ConfigError, type ConfigureContext, testCommands } from '@gunner/front-end';

/** The flags of Node whose value may be the next word. */
const TAKES_VALUE =
  /^(?:require|import|(?:experimental-)?(?:loader|test-isolation|test-tag-filter)|conditions|env-file.*|disable-warning|tsconfig|test-(?:concurrency|coverage-(?!include-all).*|global-setup|isolation|name-pattern|random-seed|reporter.*|rerun-failures|shard|skip-pattern|timeout))$/;

const SHORT: Readonly<Record<string, string>> = { r: 'require', C: 'conditions' };

const REFUSED: Readonly<Record<string, string>> = {
  'test-name-pattern': 'Use --grep.',
  'test-skip-pattern': 'Use --grep with a pattern such as "^(?!.*slow)".',
  'experimental-test-tag-filter': 'Use --tag.',
  'test-shard': 'Use --shard.',
  'test-rerun-failures': 'Use --failed.',
};

/** A `node --test` command. */
export interface Command {
  /** Without their dashes, in their order. A flag without a value has undefined. */
  readonly flags: readonly (readonly [name: string, value: string | undefined])[];
  readonly patterns: readonly string[];
}

function readCommand(args: readonly string[], script: string): Command {
  const flags: [string, string | undefined][] = [];
  const patterns: string[] = [];
  const rest = args.filter(word => word !== '--');
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [, given, value] = /^--?([^=]+)(?:=(.*))?$/s.exec(word) ?? [];
    if (given === undefined) {
      patterns.push(word);
      continue;
    }
    const name = SHORT[given] ?? given;
    if (Object.hasOwn(REFUSED, name)) {
      throw new ConfigError(
        `Node's flag --${name}, in the script "${script}", is not supported. ${REFUSED[name]}`,
      );
    }
    flags.push([name, value ?? (TAKES_VALUE.test(name) ? rest.shift() : undefined)]);
  }
  return { flags, patterns };
}

/** The `node --test` commands that `npm test` runs. */
export function scriptCommands({ package: pkg, notice }: ConfigureContext): Command[] {
  const argsOf = (words: readonly string[]): readonly string[] => {
    const at = words.findIndex(word => /(?:^|\/)(?:node|tsx)$/.test(word));
    return at < 0 ? [] : words.slice(at + 1);
  };
  const isStartedBy = (words: readonly string[]): boolean => argsOf(words).includes('--test');
  return testCommands(pkg, { title: 'node --test', isStartedBy, notice }).map(({ script, words }) =>
    readCommand(argsOf(words), script),
  );
}

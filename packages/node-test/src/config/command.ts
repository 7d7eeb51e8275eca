import { ConfigError, type ConfigureContext, testCommands } from '@gunner/front-end';
import { readBorpCommand } from './borp';
import type { CommandLine } from './command-line';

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
export interface Command extends CommandLine {
  /** The variables that the script sets for it. */
  readonly env: Readonly<Record<string, string>>;
}

function readCommand(args: readonly string[], script: string): CommandLine {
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

const BORP = /(?:^|\/)borp(?:\.js)?$/;

function nodeArguments(words: readonly string[]): readonly string[] {
  const at = words.findIndex(word => /(?:^|\/)(?:node|tsx)$/.test(word));
  return at < 0 ? [] : words.slice(at + 1);
}

/** The commands of `node --test` and of borp that `npm test` runs. */
export function scriptCommands(context: ConfigureContext): Command[] {
  const commands = testCommands(context.package, {
    title: 'node --test',
    setsEnv: true,
    notice: context.notice,
    isStartedBy: words =>
      nodeArguments(words).includes('--test') || words.some(word => BORP.test(word)),
  });
  return commands.map(({ script, words, env }) => {
    const at = words.findIndex(word => BORP.test(word));
    const command =
      at < 0
        ? readCommand(nodeArguments(words), script)
        : readBorpCommand(words.slice(at + 1), script, context);
    return { ...command, env };
  });
}

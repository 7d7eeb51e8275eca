import { parseArgs } from 'node:util';
import { type Package, testCommands } from '@gunner/front-end';
import { type Fields, fieldsAt } from './options';

/** What a package's `test` script says about how Jest is run. */
export interface TestScript {
  readonly config?: string | undefined;
  /** Options that its flags set. */
  readonly fields: Fields;
  /** What may change the results and is not read, such as `the flag roots`. */
  readonly unread: readonly string[];
  /** The assignments before the command that may change the results, and are not in force now. */
  readonly variables: readonly string[];
  /** A program that makes up Jest's configuration itself. */
  readonly wrapper?: string | undefined;
  /** Whether any script turns on Jest's ES modules. */
  readonly nativeModules: boolean;
}

const JEST = /(?:^|\/)jest(?:\.js)?$/;
const WRAPPER =
  /\b(?:(?:react-scripts|craco|react-app-rewired|tsdx|dts) test|vue-cli-service test:unit|wp-scripts test-unit-js)\b/;

/** Flags that change only what is printed, or for which the command has its own. */
const HARMLESS =
  /^(?:ci|verbose|silent|colors?|(?:no-?)?(?:cache|watchman|coverage)|(?:collect)?coverage.*|watch.*|forceExit|detectOpenHandles|passWithNoTests|logHeapUsage|maxWorkers|w|bail|reporters)$/i;

/** Harmless flags that take a value, which is then no pattern for files. */
const WITH_VALUE = [
  'w',
  'maxWorkers',
  'reporters',
  'collectCoverageFrom',
  'coverageDirectory',
  'coverageReporters',
];

/** Gunner sets the first itself, and needs none of these options of Node. */
const NEEDLESS_VARIABLE =
  /^(?:NODE_ENV=test|NODE_OPTIONS=(?:\s*(?:\$NODE_OPTIONS|--experimental-vm-modules|--no-warnings))*)$/;

export function testScriptOf(pkg: Package): TestScript {
  const commands = testCommands(pkg);
  const { words = [], variables = [] } =
    commands.find(command => command.words.some(word => JEST.test(word))) ?? {};
  const scripts = Object.values(fieldsAt(pkg.manifest, 'scripts'));
  const { values, positionals } = parseArgs({
    args: words.slice(words.findIndex(word => JEST.test(word)) + 1),
    strict: false,
    options: {
      ...Object.fromEntries(WITH_VALUE.map(flag => [flag, { type: 'string' } as const])),
      config: { type: 'string', short: 'c' },
      env: { type: 'string' },
      testEnvironment: { type: 'string' },
      testTimeout: { type: 'string' },
      runInBand: { type: 'boolean', short: 'i' },
    },
  });
  const { config, env, testEnvironment = env, testTimeout, runInBand, ...others } = values;
  const flags = Object.keys(others).filter(flag => !HARMLESS.test(flag));
  // What follows a flag that we do not know may be its value.
  const patterns = flags.length > 0 ? [] : positionals;
  return {
    config: typeof config === 'string' ? config : undefined,
    fields: {
      ...(testEnvironment && { testEnvironment }),
      ...(testTimeout && { testTimeout: Number(testTimeout) }),
      ...(runInBand && { maxWorkers: 1 }),
    },
    unread: [
      ...flags.map(flag => `the flag ${flag}`),
      ...patterns.map(each => `the pattern ${each}`),
    ],
    variables: variables.filter(each => {
      const [name = '', ...value] = each.split('=');
      return !NEEDLESS_VARIABLE.test(each) && process.env[name] !== value.join('=');
    }),
    wrapper: WRAPPER.exec(commands.flatMap(command => command.words).join(' '))?.[0],
    nativeModules: scripts.some(each => /-vm-modules\b/.test(String(each))),
  };
}

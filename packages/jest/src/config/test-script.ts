import { parseArgs } from 'node:util';
import { type Package, testCommands } from '@gunner/front-end';
import { type Fields, fieldsAt } from './options';

/** What a package's `test` script says about how Jest is run. */
export interface TestScript {
  readonly config?: string | undefined;
  /** Options that its flags set. */
  readonly fields: Fields;
  /** Flags that may change the results, and that are not read. */
  readonly unread: readonly string[];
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

export function testScriptOf(pkg: Package): TestScript {
  const commands = testCommands(pkg).map(({ words }) => words);
  const words = commands.find(command => command.some(word => JEST.test(word))) ?? [];
  const scripts = Object.values(fieldsAt(pkg.manifest, 'scripts'));
  const { values } = parseArgs({
    args: words.slice(words.findIndex(word => JEST.test(word)) + 1),
    strict: false,
    options: {
      config: { type: 'string', short: 'c' },
      env: { type: 'string' },
      testEnvironment: { type: 'string' },
      testTimeout: { type: 'string' },
      runInBand: { type: 'boolean', short: 'i' },
    },
  });
  const { config, env, testEnvironment = env, testTimeout, runInBand, ...others } = values;
  return {
    config: typeof config === 'string' ? config : undefined,
    fields: {
      ...(testEnvironment && { testEnvironment }),
      ...(testTimeout && { testTimeout: Number(testTimeout) }),
      ...(runInBand && { maxWorkers: 1 }),
    },
    unread: Object.keys(others).filter(flag => !HARMLESS.test(flag)),
    wrapper: WRAPPER.exec(commands.flat().join(' '))?.[0],
    nativeModules: scripts.some(each => /-vm-modules\b/.test(String(each))),
  };
}

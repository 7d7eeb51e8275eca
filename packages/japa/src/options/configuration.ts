import { nearest, type Reporter } from '@gunner/core';
import { check, type Rule, rules } from './arguments';

// biome-ignore lint/suspicious/noExplicitAny: suites annotate these with Japa's and Node's own classes.
type Foreign = any;

/** Runs once around all tests. `runner` has `hasErrors`; `emitter` is that of `reporterFn`. */
export type RunnerHook = (runner: Foreign, emitter: Foreign) => unknown;

/** What `configure` takes. */
export interface ConfigureOptions {
  /** Globs of the test files to load. One that starts with `!` leaves files out. */
  files?: string | readonly string[] | undefined;
  /** Is given each file's absolute path, and returns whether to load it. */
  filter?: ((file: string) => unknown) | undefined;
  /** Milliseconds for each test: 2000 by default, 0 for none. */
  timeout?: number | undefined;
  /** Skip the remaining tests after the first failure. */
  bail?: boolean | undefined;
  /** Run the tests whose title matches. A string is read as a regular expression. */
  grep?: string | RegExp | undefined;
  /** Run in order, before the files are loaded. */
  before?: readonly RunnerHook[] | undefined;
  /** Run in order, after all tests. */
  after?: readonly RunnerHook[] | undefined;
  /** Load every file with `import()`, as `.mjs` files always are. */
  experimentalEsmSupport?: boolean | undefined;
  /** A Japa reporter, in place of the default. It is given an EventEmitter of Japa's events. */
  reporterFn?: ((emitter: Foreign) => unknown) | undefined;
  /** One Gunner reporter or several, in place of the default. */
  reporter?: Reporter | readonly Reporter[] | undefined;
}

/** The options in force. */
export interface Configuration extends ConfigureOptions {
  grep?: RegExp | undefined;
}

const RULES: Readonly<Record<string, Rule>> = {
  files: rules.globs,
  filter: rules.function,
  timeout: rules.time,
  bail: rules.flag,
  grep: rules.pattern,
  before: rules.hooks,
  after: rules.hooks,
  experimentalEsmSupport: rules.flag,
  reporterFn: rules.function,
  reporter: rules.reporters,
} satisfies Record<keyof ConfigureOptions, Rule>;

function toPattern(grep: string | RegExp): RegExp {
  try {
    return new RegExp(grep);
  } catch (cause) {
    const fix = 'Put a backslash before each character that is meant literally.';
    throw new TypeError(`configure(): "grep" is not a regular expression. ${fix}`, { cause });
  }
}

/** Checks the argument of `configure`, and gives the options that it sets. */
export function readOptions(options: ConfigureOptions): Configuration {
  check('configure', 'the argument', options, rules.object);
  const given = Object.entries(options).filter(([, value]) => (value ?? undefined) !== undefined);
  for (const [name, value] of given) {
    const rule = Object.hasOwn(RULES, name) ? RULES[name] : undefined;
    if (!rule) {
      const guess = nearest(name, Object.keys(RULES));
      const fix = guess ? `Did you mean "${guess}"?` : 'Remove it.';
      throw new TypeError(`configure(): there is no option "${name}". ${fix}`);
    }
    check('configure', `"${name}"`, value, rule);
  }
  const set = Object.fromEntries(given);
  return set.grep === undefined ? set : { ...set, grep: toPattern(set.grep) };
}

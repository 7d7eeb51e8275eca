import { ConfigError } from '@gunner/front-end';

/** Mocha's settings by their long names. Each has the values of all sources, the weightiest first. */
export type Options = ReadonlyMap<string, readonly unknown[]>;

/** One source's settings, in its order. */
export type Entries = readonly (readonly [name: string, value: unknown])[];

const ALIASES = new Map(
  Object.entries({
    _: 'spec',
    A: 'async-only',
    b: 'bail',
    c: 'color',
    C: 'color',
    colors: 'color',
    exclude: 'ignore',
    f: 'fgrep',
    g: 'grep',
    globals: 'global',
    i: 'invert',
    j: 'jobs',
    n: 'node-option',
    O: 'reporter-option',
    p: 'parallel',
    R: 'reporter',
    r: 'require',
    S: 'sort',
    s: 'slow',
    t: 'timeout',
    timeouts: 'timeout',
    u: 'ui',
    w: 'watch',
  }),
);

/** The flags that take no value. */
const SWITCHES = new Set(
  `allow-uncaught async-only bail check-leaks color delay diff dry-run exit fail-hook-affected-tests
  fail-zero forbid-only forbid-pending full-trace growl inline-diffs invert parallel
  pass-on-failing-test-suite posix-exit-codes recursive sort watch`.split(/\s+/),
);

function longName(name: string): string {
  const dashed =
    name.length > 1 ? name.replace(/[A-Z]/g, letter => `-${letter.toLowerCase()}`) : name;
  return ALIASES.get(dashed) ?? dashed;
}

/** Whether Mocha would hand a setting on to Node. */
export function isNodeFlag(name: string): boolean {
  if (name === 'require' || name === 'watch' || /^(?:inspect|debug)/.test(name)) return false;
  return (
    process.allowedNodeEnvironmentFlags.has(name) ||
    /^(?:harmony|es[-_]staging|use[-_]strict|expose[-_]gc|gc-global|trace[-_]|v8[-_])/.test(name)
  );
}

/** Reads the arguments of a `mocha` command. */
export function readFlags(args: readonly string[]): Entries {
  const entries: [string, unknown][] = [];
  const rest = args.filter(word => word !== '--');
  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    const [, dashes, given = '', value] = /^(--?)([^=]+)(?:=(.*))?$/s.exec(word) ?? [];
    const name = longName(given);
    if (!dashes) entries.push(['spec', word]);
    else if (dashes === '-' && given.length > 1)
      rest.unshift(...[...given].map(letter => `-${letter}`));
    else if (value !== undefined) entries.push([name, value]);
    else if (SWITCHES.has(name) || name.startsWith('no-')) entries.push([name, true]);
    else if (isNodeFlag(name) && !/^(?:import|(?:experimental-)?loader|conditions)$/.test(name)) {
      entries.push([name, true]);
    } else
      entries.push([name, rest[0] === undefined || /^-\D/.test(rest[0]) ? true : rest.shift()]);
  }
  // Of a flag that is given twice, the last counts. Lists keep their order.
  const isList = ([name]: Entries[number]) =>
    /^(?:spec|require|file|import|node-option)$/.test(name);
  return [...entries.filter(isList), ...entries.filter(entry => !isList(entry)).reverse()];
}

/** Joins sources, the weightiest first. */
export function mergeOptions(sources: readonly Entries[]): Options {
  const options = new Map<string, unknown[]>();
  for (const [given, value] of sources.flat()) {
    if (value === undefined || value === null) continue;
    const name = longName(given);
    const isNegated = name.startsWith('no-') && !isNodeFlag(name);
    const key = isNegated ? longName(name.slice(3)) : name;
    options.set(key, [...(options.get(key) ?? []), ...[isNegated ? !value : value].flat()]);
  }
  return options;
}

export function isOn(options: Options, name: string): boolean {
  const value = options.get(name)?.[0];
  return Boolean(value) && value !== 'false';
}

/** All the values of a setting that takes texts, each of which may list several with commas. */
export function listOf(options: Options, name: string): string[] {
  return textsOf(options, name).flatMap(list => list.split(/ *, */));
}

/** All the values of a setting that takes texts. */
export function textsOf(options: Options, name: string): string[] {
  const texts = (options.get(name) ?? []).map(value => {
    if (typeof value === 'string' || typeof value === 'number' || value instanceof RegExp) {
      return String(value);
    }
    throw new ConfigError(`Mocha's setting "${name}" takes text, and is ${JSON.stringify(value)}.`);
  });
  return [...new Set(texts)];
}

/** A kind of value that a setting takes. */
export interface Kind {
  /** In words, for errors. */
  readonly expected: string;
  readonly holds: (value: unknown) => boolean;
  /** Reads a flag's text. Without it, the flag takes no value. */
  readonly parse?: (text: string) => unknown;
  /** The flag may stand alone. The next word is its value only if it matches this, and is no path. */
  readonly optional?: RegExp;
  /** The flag may be repeated, and the key may be an array. */
  readonly many?: boolean;
  /** Words that a wrong value may be a misspelling of. */
  readonly words?: readonly string[];
}

const isFlag = (value: unknown): boolean => typeof value === 'boolean';
const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
const isFunction = (value: unknown): boolean => typeof value === 'function';
const isCount = (value: unknown): boolean => Number.isSafeInteger(value) && Number(value) >= 0;
const toNumber = (text: string): unknown => (/^\d+$/.test(text) ? Number(text) : text);

/** What is no regular expression may still be a title, such as `c++`, if it has a letter or a digit. */
function isPattern(value: unknown): boolean {
  if (!isText(value)) return value instanceof RegExp;
  try {
    return Boolean(new RegExp(value));
  } catch {
    return /[\p{L}\p{N}]/u.test(value);
  }
}

/** An inspector runs any code that it is sent, so other addresses are refused. */
function isLoopbackPort(value: unknown): boolean {
  const port = /^(?:(?:127\.0\.0\.1|localhost):)?(\d+)$/.exec(String(value))?.[1];
  return Number(port) === 0 || (Number(port) >= 1024 && Number(port) <= 65_535);
}

function isShard(value: unknown): boolean {
  const [, index, total] =
    (isText(value) && /^(auto|[1-9]\d*)(?:\/([1-9]\d*))?$/.exec(value)) || [];
  return index === 'auto' || Number(index) <= Number(total);
}

const LEVELS = ['none', 'modules', 'process'];
const isLevel = (value: unknown): boolean => LEVELS.some(level => level === value);
const isLevelMap = (value: unknown): boolean =>
  typeof value === 'object' &&
  !!value &&
  !Array.isArray(value) &&
  Object.values(value).every(isLevel);

type Check = (value: unknown) => boolean;

const oneOrMore =
  (holds: Check): Check =>
  value =>
    [value].flat().every(holds);
const objectOf =
  (members: Readonly<Record<string, Check>>): Check =>
  value =>
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    Object.entries(value).every(
      ([key, member]) =>
        Object.hasOwn(members, key) && (member === undefined || members[key]?.(member)),
    );

const isLimit = (value: unknown): boolean => typeof value === 'number' && value <= 100;
const isThreshold = objectOf({
  ...{ lines: isLimit, statements: isLimit, functions: isLimit, branches: isLimit },
  ...{
    files: isText,
    except: value => Array.isArray(value) && value.every(isText),
    perFile: isFlag,
  },
});
const isCoverage = objectOf({
  ...{ enabled: isFlag, directory: isText, thresholds: oneOrMore(isThreshold) },
  ...{ include: oneOrMore(isText), exclude: oneOrMore(isText), reporters: oneOrMore(isText) },
});

export const kinds = {
  coverage: {
    expected:
      'true, false, or an object with enabled, include, exclude, directory, reporters and thresholds (lines, statements, functions and branches up to 100, files, perFile)',
    holds: value => isFlag(value) || isCoverage(value),
  },
  isolation: {
    expected: 'none, modules or process (in a configuration, also a map from globs to these)',
    holds: value => isFlag(value) || isLevel(value) || isLevelMap(value),
    parse: String,
    optional: /^(?:none|modules|process)$/,
    words: LEVELS,
  },
  positive: {
    expected: 'a whole number from 1',
    holds: value => isCount(value) && value !== 0,
    parse: toNumber,
  },
  flag: { expected: 'true or false', holds: isFlag },
  count: { expected: 'a whole number, 0 or more', holds: isCount, parse: toNumber },
  time: {
    expected: 'a whole number of milliseconds, such as 5000',
    holds: isCount,
    parse: toNumber,
  },
  flagOrCount: {
    expected: 'a whole number, or no value',
    holds: value => isFlag(value) || isCount(value),
    parse: toNumber,
    optional: /^\d+$/,
  },
  text: { expected: 'a text that is not empty', holds: isText, parse: String },
  texts: { expected: 'a text that is not empty', holds: isText, parse: String, many: true },
  pattern: {
    expected: 'a title, or a regular expression (put \\ before a bracket to match it)',
    holds: isPattern,
    parse: String,
  },
  ref: {
    expected: 'a git branch or commit, or no value',
    holds: value => isFlag(value) || isText(value),
    parse: String,
    optional: /^[^-!][^*:]*$/,
  },
  port: {
    expected: 'a port on this machine, from 1024 to 65535 or 0 for any, or no value',
    holds: value => isFlag(value) || isLoopbackPort(value),
    parse: toNumber,
    optional: /^\d+$/,
  },
  jobs: {
    expected: 'a number from 1, or auto',
    holds: value => value === 'auto' || (isCount(value) && value !== 0),
    parse: toNumber,
    words: ['auto'],
  },
  shard: {
    expected: 'index/total with the index from 1 to the total, as in 2/5, or auto',
    holds: isShard,
    parse: String,
    words: ['auto'],
  },
  reporters: {
    expected: "a reporter's name, or a reporter such as junit()",
    holds: value => isText(value) || isFunction(value),
    parse: String,
    many: true,
  },
  function: { expected: 'a function', holds: isFunction },
  functions: { expected: 'a function', holds: isFunction, many: true },
} as const satisfies Record<string, Kind>;

import { existsSync } from 'node:fs';
import { adviceOn } from './other-flags';
import { type Arguments, flagOf, listOf, SETTINGS, type Setting } from './table';
import { suggest, UsageError } from './usage-error';

const FLAGS = new Map<string, [key: string, setting: Setting]>();
for (const [key, setting] of Object.entries(SETTINGS)) {
  if (setting.help) FLAGS.set(flagOf(key), [key, setting]);
  if (setting.short) FLAGS.set(`-${setting.short}`, [key, setting]);
}

function readValue(
  flag: string,
  { kind, help }: Setting,
  given: string | undefined,
  rest: string[],
): unknown {
  if (!kind.parse) {
    if (given !== undefined) throw new UsageError(`${flag} takes no value. Write ${flag} alone.`);
    return true;
  }
  const [next = ''] = rest;
  const isPath = Number.isNaN(Number(next)) && existsSync(next);
  if (kind.optional && given === undefined && (!kind.optional.test(next) || isPath)) return true;

  const text = given ?? (rest[0]?.startsWith('--') ? undefined : rest.shift());
  if (text === undefined) throw new UsageError(`${flag} needs a value: ${flag}${help?.[0]}.`);
  const value = kind.parse(text);
  if (kind.holds(value)) return value;
  const hint = suggest(text, kind.words ?? [], '');
  throw new UsageError(`${flag} takes ${kind.expected}, not "${text}". ${hint}`.trim());
}

/** Reads the command line. What is not a flag becomes `files`. */
export function parseArguments(argv: readonly string[]): Arguments {
  const values: Record<string, unknown> = {};
  const files: string[] = [];
  const rest = [...argv];

  for (let word = rest.shift(); word !== undefined; word = rest.shift()) {
    if (word === '--') files.push(...rest.splice(0));
    else if (!word.startsWith('-')) files.push(word);
    else {
      const [flag = word, given] = word.replace(/^-j(?=\d)/, '-j=').split(/=(.*)/s);
      const turnedOff = word.startsWith('--no-') ? FLAGS.get(word.replace('no-', '')) : undefined;
      if (turnedOff?.[1].kind.holds(false)) {
        values[turnedOff[0]] = false;
        continue;
      }
      const [key, setting] = FLAGS.get(flag) ?? [];
      if (!key || !setting) {
        const long = [...FLAGS.keys()].filter(known => known.startsWith('--'));
        const advice = adviceOn(flag, long) ?? suggest(flag, long, 'See gunner --help.');
        throw new UsageError(`Unknown flag ${flag}. ${advice}`);
      }
      const value = readValue(flag, setting, given, rest);
      values[key] = setting.kind.many ? [...listOf(values[key]), value] : value;
    }
  }
  return files.length > 0 ? { ...values, files } : values;
}

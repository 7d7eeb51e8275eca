import { stringify } from '@vitest/utils/display';
import type { FileSettings, TestOptions } from '../file/settings';
import { type Callback, isCallback, isRecord, misuse } from '../file/values';

/** The arguments of `test` or `describe`, in whichever order they came. */
export interface Declaration {
  readonly title: string;
  readonly body: Callback | undefined;
  readonly options: TestOptions;
}

const titleOf = (name: unknown): string =>
  isCallback(name) ? name.name || '<anonymous>' : String(name);

/** Takes `(name, body, timeout)`, `(name, options, body)` and the older `(name, body, options)`. */
export function declarationOf(args: readonly unknown[], marks: TestOptions): Declaration {
  const [name, second, third] = args;
  const title = titleOf(name);
  const [body, extra] = isRecord(second) ? [third, second] : [second, third];
  if (body !== undefined && !isCallback(body)) {
    throw misuse(`"${title}" needs a function to run, and was given ${stringify(body)}.`);
  }
  if (extra === undefined) return { title, body, options: marks };
  const given = typeof extra === 'number' ? { timeout: extra } : isRecord(extra) ? extra : {};
  const defined = Object.entries(given).filter(([, value]) => value !== undefined);
  return { title, body, options: { ...marks, ...Object.fromEntries(defined) } };
}

/** What the configuration's definitions of the given tags say. The lowest priority number wins. */
function optionsOfTags(names: readonly string[], settings: FileSettings): TestOptions {
  const definitions = names.flatMap(name => {
    const found = settings.tags?.find(tag => tag.name === name);
    if (found || !settings.strictTags) return found ?? [];
    throw misuse(`The tag "${name}" is not defined. Add it to test.tags in the configuration.`);
  });
  const rank = ({ priority }: { priority?: number }): number => priority ?? Number.MAX_VALUE;
  return Object.assign({}, ...definitions.sort((a, b) => rank(b) - rank(a)));
}

/** The options of a test or suite together with those that it inherits. */
export function inherit(outer: TestOptions, own: TestOptions, settings: FileSettings): TestOptions {
  const tags = [...new Set([outer.tags ?? [], own.tags ?? []].flat())];
  return {
    ...outer,
    only: false,
    ...optionsOfTags(tags, settings),
    ...own,
    ...(own.sequential ? { concurrent: false } : {}),
    ...(outer.skip ? { skip: true } : {}),
    meta: { ...outer.meta, ...own.meta },
    tags,
  };
}

/** A time limit as the engine takes it, where 0 is none. */
export const timeLimit = (ms: number | undefined): number | undefined =>
  ms === undefined || (ms > 0 && ms < 2 ** 31) ? ms : 0;

export const retryCount = ({ retry }: TestOptions): number | undefined =>
  typeof retry === 'object' ? retry.count : retry;

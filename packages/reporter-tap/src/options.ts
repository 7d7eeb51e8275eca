import { nearest, type ReporterOptions } from '@gunner/core';

/** The options of `tap()`. */
export interface TapOptions extends ReporterOptions {
  /** 13, the default, is one flat list that every reader takes. 14 nests suites as subtests. */
  version?: 13 | 14 | undefined;
}

function isOutput(value: unknown): boolean {
  if (typeof value === 'string') return value !== '';
  return typeof value === 'function' || typeof Object(value).write === 'function';
}

const RULES = new Map<string, [expected: string, holds: (value: unknown) => boolean]>([
  ['output', ['a file path, a writable stream or a function', isOutput]],
  ['version', ['13 or 14', value => value === 13 || value === 14]],
]);

/** Throws for what would otherwise be ignored, or would fail only once the run has begun. */
export function checkOptions(options: unknown): void {
  if (typeof options !== 'object' || options === null || isOutput(options)) {
    throw new TypeError('tap() takes an object of options, as in tap({ output }).');
  }
  if ('on' in options && 'off' in options) {
    throw new TypeError('"tap" makes a reporter, but is not one. Pass tap(), not tap.');
  }
  for (const [name, value] of Object.entries(options)) {
    const rule = RULES.get(name);
    if (!rule) {
      const guess = nearest(name, RULES.keys());
      const hint = guess ? `Did you mean "${guess}"?` : 'It takes "output" and "version".';
      throw new TypeError(`Unknown option "${name}" for tap(). ${hint}`);
    }
    const [expected, holds] = rule;
    if (value !== undefined && !holds(value)) {
      throw new TypeError(`The option "${name}" of tap() must be ${expected}.`);
    }
  }
}

import { nearest, type ReporterOptions } from '@gunner/core';

/** The options of `junit()`. */
export interface JunitOptions extends ReporterOptions {
  /** Leaves out `file` on cases, which the schema of Jenkins' xUnit plugin does not allow. */
  strict?: boolean | undefined;
}

function isOutput(value: unknown): boolean {
  if (typeof value === 'string') return value !== '';
  return typeof value === 'function' || typeof Object(value).write === 'function';
}

const RULES = new Map<string, [expected: string, holds: (value: unknown) => boolean]>([
  ['output', ['a file path, a writable stream or a function', isOutput]],
  ['strict', ['true or false', value => typeof value === 'boolean']],
]);

/** Throws for what would otherwise be ignored, or would fail only once the run has begun. */
export function checkOptions(options: unknown): void {
  if (typeof options !== 'object' || options === null || isOutput(options)) {
    throw new TypeError('junit() takes an object of options, as in junit({ output }).');
  }
  if ('on' in options && 'off' in options) {
    throw new TypeError('"junit" makes a reporter, but is not one. Pass junit(), not junit.');
  }
  for (const [name, value] of Object.entries(options)) {
    const rule = RULES.get(name);
    if (!rule) {
      const guess = nearest(name, RULES.keys());
      const hint = guess ? `Did you mean "${guess}"?` : 'It takes "output" and "strict".';
      throw new TypeError(`Unknown option "${name}" for junit(). ${hint}`);
    }
    const [expected, holds] = rule;
    if (value !== undefined && !holds(value)) {
      throw new TypeError(`The option "${name}" of junit() must be ${expected}.`);
    }
  }
}

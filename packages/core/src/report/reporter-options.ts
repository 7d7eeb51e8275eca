import { checkOptions } from '../define/option-checks';

/** What an option's value must be: in words that end "must be …", and as a test. */
export type OptionRule = readonly [expected: string, holds: (value: unknown) => boolean];

function isOutput(value: unknown): boolean {
  if (typeof value === 'string') return value !== '';
  return typeof value === 'function' || typeof Object(value).write === 'function';
}

/** For a reporter's factory: throws unless `options` holds only a right `output` and what `own` allows. */
export function checkReporterOptions(
  name: string,
  options: unknown,
  own: Record<string, OptionRule> = {},
): void {
  if (typeof options !== 'object' || options === null || isOutput(options)) {
    throw new TypeError(`${name}() takes an object of options, as in ${name}({ output }).`);
  }
  if ('on' in options && 'off' in options) {
    throw new TypeError(`"${name}" makes a reporter, but is not one. Pass ${name}(), not ${name}.`);
  }
  checkOptions(`${name}()`, options, {
    output: ['a file path, a writable stream or a function', isOutput],
    ...own,
  });
}

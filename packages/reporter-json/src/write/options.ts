import { nearest } from '@gunner/core';

function isOutput(value: unknown): boolean {
  if (typeof value === 'string') return value !== '';
  return typeof value === 'function' || typeof Object(value).write === 'function';
}

/** Throws for what would otherwise be ignored, or would fail only once the run has begun. */
export function checkOptions(factory: string, options: unknown): void {
  if (typeof options !== 'object' || options === null || isOutput(options)) {
    throw new TypeError(`${factory}() takes an object of options, as in ${factory}({ output }).`);
  }
  if ('on' in options && 'off' in options) {
    throw new TypeError(
      `"${factory}" makes a reporter, but is not one. Pass ${factory}(), not ${factory}.`,
    );
  }
  for (const [name, value] of Object.entries(options)) {
    if (name !== 'output') {
      const hint = nearest(name, ['output']) ? 'Did you mean "output"?' : 'It takes only "output".';
      throw new TypeError(`Unknown option "${name}" for ${factory}(). ${hint}`);
    }
    if (value !== undefined && !isOutput(value)) {
      throw new TypeError(
        `The option "output" of ${factory}() must be a file path, a writable stream or a function.`,
      );
    }
  }
}

/** How much of a value to print, and how. */
export interface PrintOptions {
  depth?: number;
  multilineStrings?: boolean;
}

/** Prints a value the way tape does. Most passing suites never need it. */
export function inspect(value: unknown, options: PrintOptions = {}): string {
  const print: typeof import('object-inspect') = require('object-inspect');
  return print(value, options);
}

/** `String`, for values that may refuse it. */
export function textOf(value: unknown): string {
  try {
    return String(value);
  } catch {
    return '[a value that cannot be printed]';
  }
}

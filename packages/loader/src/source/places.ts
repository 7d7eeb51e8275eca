import type { Position } from '../contract/scripts';

/** The line ends that V8 counts. */
export const LINE_END = /\r\n|[\n\r\u2028\u2029]/;

export function positionAt(file: string, text: string, offset: number): Position {
  const lines = text.slice(0, offset).split(LINE_END);
  return { file, line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/** Makes an error's stack point at a place in the user's source, and not at the code that found it. */
export function placed<Thrown extends Error>(
  error: Thrown,
  { file, line, column }: Position,
): Thrown {
  error.stack = `${error.name}: ${error.message}\n    at ${file}:${line}:${column}`;
  return error;
}

/** An error with a `code`, as Node's own have. */
export function coded<Thrown extends Error>(error: Thrown, code: string): Thrown {
  return Object.assign(error, { code });
}

/** The `code` of what was thrown, if it has one. */
export function codeOf(thrown: unknown): unknown {
  return Reflect.get(Object(thrown), 'code');
}

import type { ErrorData } from '@gunner/core';
import { yamlText } from './escape';

function* nested(key: string, lines: Iterable<string>): Generator<string> {
  yield `${key}:`;
  for (const line of lines) yield `  ${line}`;
}

function* list(errors: readonly ErrorData[], trace: boolean): Generator<string> {
  for (const error of errors) {
    let lead = '- ';
    for (const line of errorLines(error, trace)) {
      yield lead + line;
      lead = '  ';
    }
  }
}

/** The place is not under the usual `at`, on which tap-spec crashes unless it is a stack frame. */
function* errorLines(error: ErrorData, trace: boolean): Generator<string> {
  const { message, name, code, phase, expected, actual, cause, errors } = error;
  const location =
    error.location && `${error.location.file}:${error.location.line}:${error.location.column}`;
  const stack = trace ? error.stack : undefined;
  const fields = { message, name, code, phase, expected, actual, location, stack };
  for (const [key, value] of Object.entries(fields)) {
    if (value !== undefined) yield `${key}: ${yamlText(value)}`;
  }
  if (cause) yield* nested('cause', errorLines(cause, trace));
  if (errors?.length) yield* nested('errors', list(errors, trace));
}

/** The YAML block under a failed test point: the first error, and the rest under `also`. */
export function* diagnostics(errors: readonly ErrorData[], trace: boolean): Generator<string> {
  const [first, ...rest] = errors;
  if (!first) return;
  yield '---';
  yield* errorLines(first, trace);
  if (rest.length > 0) yield* nested('also', list(rest, trace));
  yield '...';
}

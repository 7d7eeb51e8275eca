import { textOf } from './inspect';
import type { AssertResult } from './result';

const FRAME = /^\s+at (?:(.+?) \()?(.+?):(\d+):(\d+)\)?$/;
const NOT_THE_CALLER = /^node:|[\\/]gunner\.[\w.-]+\.[cm]js$/;
/** For these, a diff of the two values would say nothing. */
const UNCOMPARED = /^(?:not(?!Ok)|doesNot|throws$)/;

function addPlace(result: AssertResult, error: Error): void {
  const frames = String(error.stack).split('\n').slice(error.message.split('\n').length);
  for (const frame of frames) {
    const [, functionName = '<anonymous>', file, line, column] = FRAME.exec(frame) ?? [];
    if (!file || NOT_THE_CALLER.test(file)) continue;
    const at = `${functionName} (${file}:${line}:${column})`;
    Object.assign(result, { functionName, file, line: Number(line), column: Number(column), at });
    return;
  }
}

/** Adds the error and the caller's place to a failed result. Returns what the engine should report. */
export function explainFailure(result: AssertResult): unknown {
  const { name, operator = '', actual, expected, error: cause } = result;
  const here = new Error(textOf(name));
  if (cause === undefined && !result.todo) result.error = here;
  addPlace(result, here);
  if (operator === 'error' && cause instanceof Error && name === textOf(cause)) return cause;

  const failure = new Error(here.message, cause ? { cause } : undefined);
  failure.name = 'AssertionError';
  failure.stack = `Assertion${here.stack}`;
  return UNCOMPARED.test(operator) ? failure : Object.assign(failure, { actual, expected });
}

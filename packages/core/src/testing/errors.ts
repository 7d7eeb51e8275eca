import type { ErrorData } from '@gunner/core';

/** The folder that the ready-made runs took place in. */
export const CWD = '/project';

/** An error that users' code threw at a place. */
export function thrown(
  [file, line, column]: [file: string, line: number, column: number],
  message: string,
  details: Partial<ErrorData> = {},
): ErrorData {
  const { name = 'Error' } = details;
  const stack = `${name}: ${message}\n    at ${CWD}/${file}:${line}:${column}`;
  return { name, message, phase: 'test', stack, location: { file, line, column }, ...details };
}

/** An error that the engine itself found. It has no place. */
export function raised(
  problem: string,
  message: string,
  details: Partial<ErrorData> = {},
): ErrorData {
  return { name: 'GunnerError', message, phase: 'test', code: `GUNNER_${problem}`, ...details };
}

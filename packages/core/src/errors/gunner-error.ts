/** The failures that the engine itself finds. Each is `GUNNER_` and this, as an error's `code`. */
export type Problem =
  | 'TIMEOUT'
  | 'STALLED'
  | 'CANCELLED'
  | 'EXIT'
  | 'PLAN'
  | 'NO_MATCHER'
  | 'MISUSE'
  | 'UNEXPECTED_PASS'
  | 'SUBTESTS'
  | 'LATE'
  | 'NO_TESTS'
  | 'ONLY'
  | 'UNKNOWN_TITLE'
  | 'LEAK'
  | 'LOST';

/** Has no stack: the engine's own would only point away from the cause. */
export class GunnerError extends Error {
  readonly code: string;

  constructor(problem: Problem, message: string) {
    super(message);
    this.name = problem === 'TIMEOUT' ? 'TimeoutError' : 'GunnerError';
    this.code = `GUNNER_${problem}`;
    this.stack = '';
  }
}

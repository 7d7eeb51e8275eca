/** A fault of a log, or of a set of logs. It has no stack, which would only point at the reader. */
export class LogError extends Error {
  override readonly name = 'LogError';
  readonly code = 'GUNNER_LOG';

  constructor(message: string) {
    super(message);
    this.stack = '';
  }
}

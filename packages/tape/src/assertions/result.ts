/** The last, optional argument of every assertion. */
export interface AssertOptions {
  /** Count it as passed whatever its outcome. A string gives the reason. */
  skip?: boolean | string | undefined;
  /** Allow it to fail. A string gives the reason. */
  todo?: boolean | string | undefined;
  /** These replace what the assertion would report. */
  message?: string | undefined;
  operator?: string | undefined;
  actual?: unknown;
  expected?: unknown;
  error?: unknown;
}

/** What an assertion says about itself. */
export interface AssertDetails extends Omit<AssertOptions, 'message'> {
  message?: unknown;
  /** The caller's options, which win. */
  extra?: AssertOptions | undefined;
}

/** An assertion that has been made. The fields from `error` on are set when it failed. */
export interface AssertResult {
  /** Counts from 0 within its test. */
  id: number;
  ok: boolean;
  skip: boolean | string | undefined;
  todo: boolean | string | undefined;
  /** The message as it was given, which need not be a string. */
  name: unknown;
  operator: string | undefined;
  objectPrintDepth: number;
  actual?: unknown;
  expected?: unknown;
  error?: unknown;
  functionName?: string;
  file?: string;
  line?: number;
  column?: number;
  at?: string;
}

const NO_EXTRA: AssertOptions = {};

function either<T>(first: T | undefined, second: T): T {
  return first === undefined ? second : first;
}

/** Merges an assertion's own details with its caller's options and its test's. */
export function makeResult(
  id: number,
  ok: unknown,
  details: AssertDetails,
  test: Pick<AssertResult, 'todo' | 'objectPrintDepth'>,
): AssertResult {
  const extra = typeof details.extra === 'object' && details.extra ? details.extra : NO_EXTRA;
  const skip = either(extra.skip, details.skip);
  const result: AssertResult = {
    id,
    ok: Boolean(ok || skip),
    skip,
    todo: either(extra.todo, either(details.todo, test.todo)),
    name: either(extra.message, either(details.message, '(unnamed assert)')),
    operator: either(extra.operator, details.operator),
    objectPrintDepth: test.objectPrintDepth,
  };
  if ('actual' in details || 'actual' in extra)
    result.actual = either(extra.actual, details.actual);
  if ('expected' in details || 'expected' in extra) {
    result.expected = either(extra.expected, details.expected);
  }
  if (!result.ok && !result.todo) result.error = either(extra.error, details.error);
  return result;
}

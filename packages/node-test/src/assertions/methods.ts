import assert from 'node:assert';
import { partialDeepStrictEqual } from './partial-equal';

const FROM_NODE = [
  'deepEqual',
  'deepStrictEqual',
  'doesNotMatch',
  'doesNotReject',
  'doesNotThrow',
  'equal',
  'fail',
  'ifError',
  'match',
  'notDeepEqual',
  'notDeepStrictEqual',
  'notEqual',
  'notStrictEqual',
  'rejects',
  'strictEqual',
  'throws',
] as const;

/** A member of `t.assert`. Its `this` is the test's context. */
export type AssertMethod = (...args: never[]) => unknown;

/** Node's own would quote the line that calls it, which is ours. The report shows the user's. */
function ok(value: unknown, message?: string | Error): void {
  if (!value) assert.ok(value, message ?? 'The expression evaluated to a falsy value');
}

function callsOf(fn: unknown): readonly { arguments: unknown[] }[] {
  const calls: unknown = typeof fn === 'function' && Object(Reflect.get(fn, 'mock')).calls;
  if (Array.isArray(calls)) return calls;
  throw new TypeError('The first argument must be a mock function.');
}

function called(fn: unknown, message?: string | Error): void {
  ok(callsOf(fn).length, message ?? 'Expected mock function to have been called');
}

function callCount(fn: unknown, count: number, message?: string | Error): void {
  const { length } = callsOf(fn);
  const usual = `Expected mock function to have been called ${count} times, but it was called ${length} times`;
  assert.strictEqual(length, count, message ?? usual);
}

function nthCalledWith(fn: unknown, n: number, ...args: unknown[]): void {
  const calls = callsOf(fn);
  if (!Number.isInteger(n) || n < 1) throw new RangeError('Calls are counted from 1.');
  ok(
    calls[n - 1],
    `Expected mock function to have been called at least ${n} times, but it was called ${calls.length} times`,
  );
  assert.deepStrictEqual(calls[n - 1]?.arguments, args);
}

function lastCalledWith(fn: unknown, ...args: unknown[]): void {
  called(fn);
  nthCalledWith(fn, callsOf(fn).length, ...args);
}

/** The members of `t.assert` that need nothing of their test. */
export const METHODS: Readonly<Record<string, AssertMethod>> = {
  ...Object.fromEntries(FROM_NODE.map(name => [name, assert[name]])),
  partialDeepStrictEqual: Reflect.get(assert, 'partialDeepStrictEqual') ?? partialDeepStrictEqual,
  ok,
  called,
  callCount,
  nthCalledWith,
  lastCalledWith,
};

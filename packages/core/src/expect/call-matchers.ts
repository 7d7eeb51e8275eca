import { counted } from '../values/clip';
import { deepEqual } from '../values/deep-equal';
import { isObject, read } from '../values/kind';
import { printInline } from '../values/print';
import { type Args, ask } from './check';
import { Misuse, WrongArgument } from './failure';

/** The arguments of each call. The mocks of Jest, Vitest and node:test keep them under `mock.calls` too. */
function callsOf(value: unknown): Args[] {
  const record = typeof value === 'function' ? read(value, 'mock') : undefined;
  const calls = isObject(record) ? read(record, 'calls') : undefined;
  if (!Array.isArray(calls)) throw new Misuse('a mock function, as mock.fn() makes', value);
  return calls.map(call => (Array.isArray(call) ? call : call.arguments));
}

const printCall = (args: Args): string => `(${args.map(printInline).join(', ')})`;

const wasCalled = ({ length }: readonly Args[]): string =>
  length === 0 ? 'it was never called' : `it was called ${counted(length, 'time')}`;

/** The call that has the most arguments right. Of several, the last. */
function nearestCall(calls: readonly Args[], wanted: Args): Args | undefined {
  const score = (call: Args): number =>
    wanted.filter((each, index) => index < call.length && deepEqual(call[index], each)).length;
  const scores = calls.map(score);
  return calls[scores.lastIndexOf(scores.reduce((best, each) => Math.max(best, each), 0))];
}

export const calledTimes = ask({
  holds(value, [times]) {
    if (typeof times !== 'number' || !Number.isInteger(times) || times < 0) {
      throw new WrongArgument('a whole number of calls', times);
    }
    return callsOf(value).length === times;
  },
  claim: ([times]) => `be called ${counted(Number(times), 'time')}`,
  hint: value => `, but ${wasCalled(callsOf(value))}`,
});

export const calledWith = ask({
  holds: (value, args) => callsOf(value).some(call => deepEqual(call, args)),
  claim: args => `be called with ${printCall(args)}`,
  hint(value, args) {
    const calls = callsOf(value);
    const nearest = nearestCall(calls, args);
    if (!nearest) return `, but ${wasCalled(calls)}`;
    const lead = calls.length > 1 ? `${wasCalled(calls)}, most nearly` : 'it was called';
    return `, but ${lead} with ${printCall(nearest)}`;
  },
  compared(value, args) {
    const actual = nearestCall(callsOf(value), args);
    return actual && { actual, expected: args };
  },
});

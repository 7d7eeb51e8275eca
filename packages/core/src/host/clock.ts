/**
 * A global timer function or `Date`, taken at import, before a test can fake it. If Sinon or Jest has
 * faked it already, the real one is found on the fake's `clock`.
 */
function real<Name extends 'setTimeout' | 'clearTimeout' | 'setImmediate' | 'Date'>(
  name: Name,
): (typeof globalThis)[Name] {
  return Object(globalThis[name]).clock?.[`_${name}`] ?? globalThis[name];
}

const setTimeout = real('setTimeout');
const clearTimeout = real('clearTimeout');
const setImmediate = real('setImmediate');
const RealDate = real('Date');
const uptime = globalThis.process?.uptime;

/** Longer delays overflow, and the timer would fire at once. */
const MAX_DELAY = 2 ** 31 - 1;

export type Timer = ReturnType<typeof setTimeout>;

/** `Promise.resolve`, which tests stub too. */
export const resolved: typeof Promise.resolve = Promise.resolve.bind(Promise);

/** Milliseconds on a monotonic clock. On Node, `performance` would cost start-up time. */
export const now: () => number = uptime ? () => uptime() * 1000 : performance.now.bind(performance);

/** Milliseconds, to the microsecond. */
export function rounded(ms: number): number {
  return Math.round(ms * 1000) / 1000;
}

export function since(start: number): number {
  return rounded(now() - start);
}

/** What `toISOString` gives, which on Node 20 first loads the time zone though it has no use for it. */
export function isoTime(): string {
  const at = new RealDate();
  const pad = (part: number, digits = 2): string => String(part).padStart(digits, '0');
  const day = `${pad(at.getUTCFullYear(), 4)}-${pad(at.getUTCMonth() + 1)}-${pad(at.getUTCDate())}`;
  const time = `${pad(at.getUTCHours())}:${pad(at.getUTCMinutes())}:${pad(at.getUTCSeconds())}`;
  return `${day}T${time}.${pad(at.getUTCMilliseconds(), 3)}Z`;
}

export function startTimer(fn: () => void, ms: number): Timer {
  return setTimeout(fn, Math.min(Math.ceil(ms), MAX_DELAY));
}

export function stopTimer(timer: Timer | undefined): void {
  if (timer !== undefined) clearTimeout(timer);
}

/** Calls `fn` once the event loop has turned, when pending rejections have been reported. */
export function afterTurn(fn: () => void): void {
  if (setImmediate) setImmediate(fn);
  // A browser reports rejections in a task of their own, which may follow the first timer.
  else setTimeout(() => setTimeout(fn, 0), 0);
}

export function nextTurn(): Promise<void> {
  return new Promise(resolve => afterTurn(resolve));
}

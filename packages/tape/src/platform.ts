// Taken at import, before a test can fake them.
const { process: runtime, setImmediate, setTimeout } = globalThis;
const uptime = runtime?.uptime;

/** Milliseconds on a monotonic clock. */
export const now: () => number = uptime ? () => uptime() * 1000 : performance.now.bind(performance);

/** Calls `fn` in the next turn of the event loop. */
export const nextTurn: (fn: () => void) => unknown = setImmediate ?? (fn => setTimeout(fn, 0));

/** Absent in a browser. */
export const nextTick: ((fn: () => void) => void) | undefined = runtime?.nextTick;

export function env(name: string): string | undefined {
  return runtime?.env?.[name];
}

export function isStandardStream(stream: unknown): boolean {
  return stream === runtime?.stdout || stream === runtime?.stderr;
}

export function isStdout(stream: unknown): boolean {
  return stream === runtime?.stdout;
}

const exitChecks = new Set<() => string | undefined>();

function runExitChecks(): void {
  for (const check of exitChecks) {
    const complaint = check();
    if (complaint === undefined) continue;
    runtime.stderr.write(`${complaint}\n`);
    runtime.exitCode ||= 1;
  }
}

/** Fails the process if `check` has a complaint when it ends. Returns the function that undoes this. */
export function atExit(check: () => string | undefined): () => void {
  // One listener for all, or Node would warn of a leak.
  if (exitChecks.size === 0) runtime?.on?.('exit', runExitChecks);
  exitChecks.add(check);
  return () => {
    exitChecks.delete(check);
    if (exitChecks.size === 0) runtime?.off?.('exit', runExitChecks);
  };
}

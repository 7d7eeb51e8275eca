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

/** Whether the program has loaded the means to start a child, which could share its standard output. */
export function mayStartChildren(): boolean {
  const loaded: unknown = runtime && Reflect.get(runtime, 'moduleLoadList');
  return Array.isArray(loaded) && loaded.includes('NativeModule child_process');
}

/** How many listeners there are for errors that nothing caught. */
export function handlerCount(kind: 'uncaught' | 'rejection'): number {
  return (
    runtime?.listenerCount?.(kind === 'uncaught' ? 'uncaughtException' : 'unhandledRejection') ?? 0
  );
}

const exitChecks = new Set<() => string | undefined>();

function runExitChecks(): void {
  for (const check of exitChecks) {
    const problem = check();
    if (problem === undefined) continue;
    runtime.stderr.write(`${problem}\n`);
    runtime.exitCode ||= 1;
  }
}

/** Fails the process if `check` has a problem when it ends. Returns the function that undoes this. */
export function atExit(check: () => string | undefined): () => void {
  // One listener for all, or Node would warn of a leak.
  if (exitChecks.size === 0) runtime?.on?.('exit', runExitChecks);
  exitChecks.add(check);
  return () => {
    exitChecks.delete(check);
    if (exitChecks.size === 0) runtime?.off?.('exit', runExitChecks);
  };
}

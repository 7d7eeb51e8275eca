/** npm and other wrappers pass a Ctrl-C on to a process that has had it from the terminal already. */
const REPEAT_TIME = 1000;

/** Gives a function that passes a request to stop on, unless it comes within a second of the last. */
export function withoutRepeats(stop: (exitCode: number) => void): (exitCode: number) => void {
  let last = Number.NEGATIVE_INFINITY;
  return exitCode => {
    if (performance.now() - last < REPEAT_TIME) return;
    last = performance.now();
    stop(exitCode);
  };
}

/** Calls `stop` with the exit code for each SIGINT and SIGTERM. */
export function onSignals(stop: (exitCode: number) => void): void {
  process.on('SIGINT', () => stop(130));
  process.on('SIGTERM', () => stop(143));
}

function wrap(
  name: string,
  around: (call: (...args: unknown[]) => unknown, args: unknown[]) => unknown,
): void {
  const original: unknown = Reflect.get(process, name);
  if (typeof original !== 'function') return;
  const call = original.bind(process);
  Reflect.set(process, name, (...args: unknown[]) => around(call, args));
}

/**
 * Makes the function that fails the process for good. An `exit` listener could be removed, or
 * overruled by a later one, so the code is restored after all listeners and on the way out.
 */
export function exitCodeKeeper(): (exitCode: number) => void {
  let kept = 0;
  return exitCode => {
    if (kept === 0) {
      wrap('emit', (emit, args) => {
        const result = emit(...args);
        if (args[0] === 'exit' && !Number(process.exitCode)) process.exitCode = kept;
        return result;
      });
      wrap('reallyExit', (reallyExit, [code]) => reallyExit(Number(code) || kept));
    }
    kept = exitCode;
    process.exitCode = exitCode;
  };
}

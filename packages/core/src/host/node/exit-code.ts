import { resolved } from '../clock';

type Call = (...args: unknown[]) => unknown;

/** Puts `around` in the place of a method of `process`. Returns the function that undoes this. */
export function wrap(name: string, around: (call: Call, args: unknown[]) => unknown): () => void {
  const original: unknown = Reflect.get(process, name);
  if (typeof original !== 'function') return () => {};
  const wasOwn = Object.hasOwn(process, name);
  const call = original.bind(process);
  const wrapper: Call = (...args) => around(call, args);
  Reflect.set(process, name, wrapper);
  return () => {
    // If other code has wrapped our wrapper since, restoring the method would remove that code's too.
    if (Reflect.get(process, name) !== wrapper) return;
    if (wasOwn) Reflect.set(process, name, original);
    else Reflect.deleteProperty(process, name);
  };
}

/** The system keeps one byte of an exit code, so 256 would pass. */
const failing = (code: unknown): number => (Number(code) % 256 ? Number(code) : 0);

/**
 * Makes the function that fails the process for good. An `exit` listener could be removed, or
 * overruled by a later one, so the code is restored after all listeners and on the way out.
 */
export function exitCodeKeeper(): (exitCode: number) => void {
  let kept = 0;
  function restore(): void {
    if (!failing(process.exitCode)) process.exitCode = kept;
  }
  return exitCode => {
    if (kept === 0) {
      wrap('emit', (emit, args) => {
        const result = emit(...args);
        if (args[0] === 'exit') restore();
        return result;
      });
      wrap('reallyExit', (reallyExit, [code]) => reallyExit(failing(code) || kept));
      // If `exit` is being emitted right now, the wrapper came too late, but microtasks still run after it.
      void resolved().then(restore);
    }
    kept = failing(exitCode) || 1;
    process.exitCode = kept;
  };
}

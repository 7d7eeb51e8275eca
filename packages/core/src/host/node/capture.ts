import type { StreamName } from '../host';

const nextTick = globalThis.process?.nextTick;

/**
 * Hands what is written to a standard stream to `take`, which returns whether it took it.
 * Returns the function that undoes this.
 */
export function captureStream(name: StreamName, take: (text: string) => boolean): () => void {
  const stream = process[name];
  const own = Object.getOwnPropertyDescriptor(stream, 'write');
  const original = stream.write;
  let decoder: TextDecoder | undefined;
  let active = true;

  function textOf(chunk: unknown, encoding: unknown): string | undefined {
    if (typeof chunk === 'string') {
      const encoded = typeof encoding === 'string' && Buffer.isEncoding(encoding);
      return encoded ? Buffer.from(chunk, encoding).toString() : chunk;
    }
    if (!(chunk instanceof Uint8Array)) return undefined;
    decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
    return decoder.decode(chunk, { stream: true });
  }

  function write(...args: unknown[]): boolean {
    const text = active ? textOf(args[0], args[1]) : undefined;
    if (text === undefined || !take(text)) return Reflect.apply(original, stream, args);
    const done = args.at(-1);
    if (typeof done === 'function') nextTick(done);
    return true;
  }

  stream.write = write;
  return () => {
    active = false;
    // A stub that a test left on top of ours is the test's to remove.
    if (stream.write !== write) return;
    if (own) Object.defineProperty(stream, 'write', own);
    else Reflect.deleteProperty(stream, 'write');
  };
}

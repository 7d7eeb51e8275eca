import type { StreamName } from '../host';

const nextTick = globalThis.process?.nextTick;

/**
 * Whether the standard streams may exist already. Making them loads Node's stream and net modules,
 * which takes longer than a small run, so we leave that to whoever needs them.
 */
export function streamsMayExist(): boolean {
  const loaded: unknown = Reflect.get(process, 'moduleLoadList');
  return !Array.isArray(loaded) || loaded.includes('NativeModule internal/streams/writable');
}

/**
 * Hands what is written to a standard stream to `take`, which returns whether it took it.
 * Returns the function that undoes this.
 */
export function captureStream(name: StreamName, take: (text: string) => boolean): () => void {
  const property = Object.getOwnPropertyDescriptor(process, name);
  if (streamsMayExist() || !property?.get || !property.configurable)
    return captureWrites(process[name], take);

  let release: (() => void) | undefined;
  const get = (): NodeJS.WriteStream => {
    Object.defineProperty(process, name, property);
    release ??= captureWrites(process[name], take);
    return process[name];
  };
  Object.defineProperty(process, name, { ...property, get });
  return () => {
    release ??= () => {};
    if (Object.getOwnPropertyDescriptor(process, name)?.get === get)
      Object.defineProperty(process, name, property);
    release();
  };
}

function captureWrites(stream: NodeJS.WriteStream, take: (text: string) => boolean): () => void {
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

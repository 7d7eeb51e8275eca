const CHUNK_BYTES = 65_536;

/** A piece of a file's text. */
export interface Decoded {
  readonly text: string;
  /** Whether bytes that are not valid in the file's encoding have been met, and replaced by U+FFFD. */
  readonly lossy: boolean;
}

/** A log starts with an ASCII character, so UTF-16 shows even without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) return 'utf-16be';
  return 'utf-8';
}

function decoderFor(encoding: string): (bytes?: Uint8Array) => Decoded {
  const lenient = new TextDecoder(encoding);
  const strict = new TextDecoder(encoding, { fatal: true });
  let lossy = false;
  return bytes => {
    const stream = bytes !== undefined;
    try {
      if (!lossy) strict.decode(bytes, { stream });
    } catch {
      lossy = true;
    }
    return { text: lenient.decode(bytes, { stream }), lossy };
  };
}

function fileSystem(): typeof import('node:fs') {
  const fs = globalThis.process?.getBuiltinModule?.('node:fs');
  if (!fs) throw new Error('reading a file needs Node.js');
  return fs;
}

/** Reads a file piece by piece, without waiting for the event loop. */
export function* decodeFileSync(path: string): Generator<Decoded> {
  const { openSync, readSync, closeSync } = fileSystem();
  const file = openSync(path, 'r');
  try {
    const buffer = new Uint8Array(CHUNK_BYTES);
    let length = readSync(file, buffer);
    const decode = decoderFor(encodingOf(buffer.subarray(0, length)));
    for (; length > 0; length = readSync(file, buffer)) yield decode(buffer.subarray(0, length));
    yield decode();
  } finally {
    closeSync(file);
  }
}

/** Reads a file, or a pipe, piece by piece. A byte-order mark is left out. */
export async function* decodeFile(path: string): AsyncGenerator<Decoded> {
  const file = await fileSystem().promises.open(path, 'r');
  try {
    const buffer = new Uint8Array(CHUNK_BYTES);
    const readAt = async (offset: number): Promise<number> =>
      (await file.read(buffer, offset, CHUNK_BYTES - offset, null)).bytesRead;

    let length = await readAt(0);
    // A pipe may hand over a single byte, and the encoding shows in two.
    if (length === 1) length += await readAt(1);
    const decode = decoderFor(encodingOf(buffer.subarray(0, length)));
    for (; length > 0; length = await readAt(0)) yield decode(buffer.subarray(0, length));
    yield decode();
  } finally {
    await file.close();
  }
}

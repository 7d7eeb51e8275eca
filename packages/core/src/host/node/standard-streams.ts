import { resolved } from '../clock';
import type { Sink, StreamName } from '../host';
import { streamsMayExist } from './capture';
import { errorCode, type FileSystem, writeAll } from './report-file';

const READER_GONE: readonly unknown[] = ['EPIPE', 'ECONNRESET', 'ENOTCONN', 'EOF'];

function mayBeTerminal(fs: FileSystem, fd: number): boolean {
  try {
    // With `bigint`, since Node 20's realpath reads the result of the last plain stat call, and
    // `require` stops following links if that was of a pipe.
    return fs.fstatSync(fd, { bigint: true }).isCharacterDevice();
  } catch {
    return true;
  }
}

export function standardStream(fs: FileSystem, name: StreamName, direct: boolean): Sink {
  const fd = name === 'stdout' ? 1 : 2;
  const stream = !direct || streamsMayExist() || mayBeTerminal(fs, fd) ? process[name] : undefined;
  // A worker thread has no descriptor, and a Windows console needs Node to convert the text.
  const needsStream = stream?.fd === undefined || (stream.isTTY && process.platform === 'win32');
  let queued: Promise<void> = resolved();
  let readerGone = false;

  return {
    get columns() {
      return stream?.isTTY && process.env.TERM !== 'dumb' ? stream.columns || 80 : undefined;
    },
    write(text) {
      if (!direct) return void stream?.write(text);
      if (readerGone) return;
      if (stream && (needsStream || stream.writableLength > 0)) {
        const write: typeof stream.write = Object.getPrototypeOf(stream).write;
        queued = new Promise(resolve => write.call(stream, text, 'utf8', () => resolve()));
        return;
      }
      try {
        writeAll(fs, fd, text);
      } catch (error) {
        // The reader has closed the pipe, as `head` does. The run goes on, so that its exit code is right.
        if (!READER_GONE.includes(errorCode(error))) throw error;
        readerGone = true;
      }
    },
    drained: () => queued,
  };
}

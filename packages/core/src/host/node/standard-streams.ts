import type { Sink, StreamName } from '../host';
import { errorCode, type FileSystem, writeAll } from './report-file';

const READER_GONE: readonly unknown[] = ['EPIPE', 'ECONNRESET', 'ENOTCONN', 'EOF'];

export function standardStream(fs: FileSystem, name: StreamName, direct: boolean): Sink {
  const stream = process[name];
  const write: typeof stream.write = Object.getPrototypeOf(stream).write;
  // A worker thread has no descriptor, and a Windows console needs Node to convert the text.
  const hasDescriptor = stream.fd !== undefined && !(stream.isTTY && process.platform === 'win32');
  let queued: Promise<void> = Promise.resolve();
  let readerGone = false;

  return {
    get columns() {
      return stream.isTTY && process.env.TERM !== 'dumb' ? stream.columns || 80 : undefined;
    },
    write(text) {
      if (!direct) return void stream.write(text);
      if (readerGone) return;
      if (!hasDescriptor || stream.writableLength > 0) {
        queued = new Promise(resolve => write.call(stream, text, 'utf8', () => resolve()));
        return;
      }
      try {
        writeAll(fs, stream.fd, text);
      } catch (error) {
        // Whoever closed the pipe has seen enough. The run goes on to its true verdict.
        if (!READER_GONE.includes(errorCode(error))) throw error;
        readerGone = true;
      }
    },
    drained: () => queued,
  };
}

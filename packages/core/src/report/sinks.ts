import { resolved } from '../host/clock';
import type { Sink } from '../host/host';
import type { OutputStream } from './reporter';

interface NodeStream extends OutputStream {
  readonly isTTY?: boolean;
  readonly columns?: number;
  readonly writableLength?: number;
  readonly readableFlowing?: boolean | null;
  readonly _transform?: unknown;
  on?(event: 'error', listener: (error: unknown) => void): unknown;
  off?(event: 'error', listener: (error: unknown) => void): unknown;
}

/** Writes to a user's stream, and leaves it open. */
export function streamSink(stream: NodeStream): Sink {
  let failure: unknown;
  let last: Promise<void> = resolved();
  const onError = (error: unknown): void => {
    failure ??= error;
  };
  // A plain object may never call back, and a PassThrough may be read only after the run.
  const isUnread = (): boolean =>
    stream._transform !== undefined && stream.readableFlowing === null;
  stream.on?.('error', onError);

  return {
    get busy() {
      return Boolean(stream.writableLength) && !isUnread();
    },
    get columns() {
      return stream.isTTY ? stream.columns || 80 : undefined;
    },
    write(text) {
      if (failure) throw failure;
      let done = (): void => {};
      last = new Promise(resolve => {
        done = resolve;
      });
      stream.write(text, error => {
        if (error) onError(error);
        done();
      });
    },
    async drained() {
      if (stream.writableLength !== undefined && !isUnread()) await last;
      // A failed stream still has its error event to emit, so the listener stays.
      if (failure) throw failure;
      stream.off?.('error', onError);
    },
  };
}

/** Calls a user's function, and waits at the end for the promises that it returned. */
export function functionSink(output: (text: string) => unknown): Sink {
  let pending: Promise<unknown> = resolved();
  let open = 0;
  return {
    get busy() {
      return open > 0;
    },
    write(text) {
      const returned = output(text);
      if (!(returned instanceof Promise)) return;
      open++;
      pending = Promise.all([pending, returned]).then(() => open--);
      pending.catch(() => {});
    },
    async drained() {
      await pending;
    },
  };
}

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
  stream.on?.('error', onError);

  return {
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
      // A plain object may never call back, and a PassThrough may be read only after the run.
      const unread = stream._transform !== undefined && stream.readableFlowing === null;
      if (stream.writableLength !== undefined && !unread) await last;
      // A failed stream still has its error event to emit, so the listener stays.
      if (failure) throw failure;
      stream.off?.('error', onError);
    },
  };
}

/** Calls a user's function, and waits at the end for the promises that it returned. */
export function functionSink(output: (text: string) => unknown): Sink {
  let pending: Promise<unknown> = resolved();
  return {
    write(text) {
      const returned = output(text);
      if (!(returned instanceof Promise)) return;
      pending = Promise.all([pending, returned]).then(() => {});
      pending.catch(() => {});
    },
    async drained() {
      await pending;
    },
  };
}
